import type { Step } from '@jjlab/model';
import { Store } from '../state/store';

const PAGE_SIZE = 128;
const MOST_PAGES = 64;

/** The pieces of one list of steps that have been fetched. Pages that scroll past meanwhile are never asked for. */
export class StepPages extends Store<{ pages: ReadonlyMap<number, Step[]> }> {
  private wanted: number[] = [];
  private isFetching = false;

  constructor(private readonly fetch: (first: number, count: number) => Promise<Step[]>) {
    super({ pages: new Map() });
  }

  at(row: number): Step | undefined {
    return this.get().pages.get(Math.floor(row / PAGE_SIZE))?.[row % PAGE_SIZE];
  }

  readonly want = (first: number, last: number): void => {
    const from = Math.floor(first / PAGE_SIZE);
    const to = Math.floor(Math.max(first, last) / PAGE_SIZE);
    const onScreen = Array.from({ length: to - from + 1 }, (_, i) => from + i);
    this.wanted = [...onScreen, to + 1, Math.max(0, from - 1)];
    if (!this.isFetching) void this.fill();
  };

  private async fill(): Promise<void> {
    this.isFetching = true;
    try {
      for (let page = this.missing; page !== undefined; page = this.missing) {
        const steps = await this.fetch(page * PAGE_SIZE, PAGE_SIZE);
        this.set({ pages: new Map([...[...this.get().pages].slice(-MOST_PAGES), [page, steps]]) });
      }
    } catch {
      // The rows stay blank until the next scroll. The stepper reports a fault when it meets one itself.
    }
    this.isFetching = false;
  }

  private get missing(): number | undefined {
    return this.wanted.find((page) => !this.get().pages.has(page));
  }
}
