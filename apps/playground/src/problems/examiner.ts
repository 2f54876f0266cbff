import type { Diagnostic } from '@jjlab/model';
import type { Connect } from '@jjlab/supervisor';
import type { Compilation } from '../run/model';
import { examineReply } from '../sandbox/protocol';
import { Sandbox } from '../sandbox/sandbox';
import { Store } from '../state/store';

const PAUSE_MILLISECONDS = 700;
const LIMIT_SECONDS = 60;

interface ExaminerState {
  isBusy: boolean;
  /** Of the last search that ended. It has diagnostics, or else a sentence on why not. */
  outcome?: { of: Compilation; diagnostics?: Diagnostic[]; fault?: string };
}

/** Runs the costly checks in a sandbox of its own, so that they hold up neither typing nor parsing. */
export class Examiner extends Store<ExaminerState> {
  private wanted?: Compilation;
  private timer?: ReturnType<typeof setTimeout>;
  private search?: AbortController;
  private readonly sandbox: Sandbox;

  constructor(connect: Connect) {
    super({ isBusy: false });
    this.sandbox = new Sandbox(connect);
  }

  /** The complete list once it is known, and until then the quick one. */
  diagnosticsOf(compilation: Compilation): Diagnostic[] {
    const { outcome } = this.get();
    return (outcome?.of === compilation && outcome.diagnostics) || compilation.diagnostics;
  }

  /** Ends the search for any other compilation at once, and starts on this one after a pause. */
  update(compilation: Compilation | undefined): void {
    if (compilation === this.wanted) return;
    this.wanted = compilation;
    this.stop();
    if (compilation && compilation !== this.get().outcome?.of)
      this.timer = setTimeout(() => void this.examine(compilation), PAUSE_MILLISECONDS);
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.search?.abort();
    if (this.get().isBusy) this.set({ isBusy: false });
  }

  private async examine(of: Compilation): Promise<void> {
    const { signal } = (this.search = new AbortController());
    this.set({ isBusy: true });
    const outcome = await this.sandbox
      .ask({ type: 'examine', source: of.source }, examineReply, { seconds: LIMIT_SECONDS, signal })
      .then(
        (diagnostics) => ({ of, diagnostics }),
        ({ message }: Error) => ({ of, fault: message }),
      );
    if (!signal.aborted) this.set({ isBusy: false, outcome });
  }
}
