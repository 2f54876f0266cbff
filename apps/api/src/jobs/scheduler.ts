import type { Limits } from '../limits';

export class BusyError extends Error {
  override name = 'BusyError';

  constructor(readonly limit: 'queueLength' | 'queueSeconds') {
    super(limit);
  }
}

/** A job that has run this long no longer keeps others from starting. */
const QUICK_MILLISECONDS = 1000;

interface Turn {
  client: string;
  start(): void;
  refuse(reason: Error): void;
}

/**
 * Decides which job runs next. Quick jobs run one to a core. Slow ones make room, as long as there are workers left, and
 * no client gets the last worker or can crowd others out of the queue.
 */
export class Scheduler {
  /** Sets keep the order of arrival. */
  private readonly waiting = new Set<Turn>();
  private readonly running = new Set<Turn>();
  private readonly young = new Set<Turn>();

  constructor(
    private readonly limits: Pick<Limits, 'workers' | 'queueLength' | 'queueSeconds'>,
    private readonly cores: number,
  ) {}

  get load(): { running: number; waiting: number } {
    return { running: this.running.size, waiting: this.waiting.size };
  }

  /** Rejects with a `BusyError` if the turn does not come. Aborting gives up the wait. */
  async inTurn<Result>(client: string, signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
    const turn = await this.waitForTurn(client, signal);
    const ageing = setTimeout(() => {
      this.young.delete(turn);
      this.startWhatMay();
    }, QUICK_MILLISECONDS);
    try {
      return await work();
    } finally {
      clearTimeout(ageing);
      this.young.delete(turn);
      this.running.delete(turn);
      this.startWhatMay();
    }
  }

  private waitForTurn(client: string, signal: AbortSignal): Promise<Turn> {
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const onAbort = (): void => turn.refuse(signal.reason as Error);
      const patience = setTimeout(
        () => turn.refuse(new BusyError('queueSeconds')),
        this.limits.queueSeconds * 1000,
      );
      const leave = (): void => {
        clearTimeout(patience);
        signal.removeEventListener('abort', onAbort);
        this.waiting.delete(turn);
      };
      const turn: Turn = {
        client,
        start: () => (leave(), resolve(turn)),
        refuse: (reason) => (leave(), reject(reason)),
      };
      signal.addEventListener('abort', onAbort);
      this.waiting.add(turn);
      this.startWhatMay();
      if (this.waiting.size > this.limits.queueLength)
        this.lastOfGreediest().refuse(new BusyError('queueLength'));
    });
  }

  private startWhatMay(): void {
    const { workers } = this.limits;
    while (this.running.size < workers && this.young.size < this.cores) {
      const held = countByClient(this.running);
      let next: Turn | undefined;
      let fewest = Math.max(1, workers - 1);
      for (const turn of this.waiting) {
        const count = held.get(turn.client) ?? 0;
        if (count < fewest) [next, fewest] = [turn, count];
      }
      if (!next) return;
      this.running.add(next);
      this.young.add(next);
      next.start();
    }
  }

  private lastOfGreediest(): Turn {
    const counts = countByClient(this.waiting);
    const countOf = ({ client }: Turn): number => counts.get(client) ?? 0;
    return [...this.waiting].reduce((chosen, turn) => (countOf(turn) >= countOf(chosen) ? turn : chosen));
  }
}

function countByClient(turns: Iterable<Turn>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { client } of turns) counts.set(client, (counts.get(client) ?? 0) + 1);
  return counts;
}
