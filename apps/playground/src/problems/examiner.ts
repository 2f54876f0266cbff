import type { Diagnostic } from '@jjlab/engine';
import type { Compilation } from '../run/model';
import { examineReply } from '../sandbox/protocol';
import type { Sandbox } from '../sandbox/sandbox';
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
  private sandbox?: Sandbox;

  constructor(private readonly createSandbox: () => Sandbox) {
    super({ isBusy: false });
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
    if (!this.get().isBusy) return;
    this.sandbox?.dispose();
    this.sandbox = undefined;
    this.set({ isBusy: false });
  }

  private async examine(of: Compilation): Promise<void> {
    const sandbox = (this.sandbox ??= this.createSandbox());
    const fail = (fault: string): void => {
      if (sandbox !== this.sandbox) return;
      this.stop();
      this.set({ outcome: { of, fault } });
    };
    this.set({ isBusy: true });
    this.timer = setTimeout(
      () => fail(`It was stopped after ${LIMIT_SECONDS} seconds.`),
      LIMIT_SECONDS * 1000,
    );
    try {
      await sandbox.ready;
      const diagnostics = await sandbox.request({ type: 'examine', source: of.source }, examineReply);
      if (sandbox !== this.sandbox) return;
      clearTimeout(this.timer);
      this.set({ isBusy: false, outcome: { of, diagnostics } });
    } catch (error) {
      fail(error instanceof Error ? error.message : String(error));
    }
  }
}
