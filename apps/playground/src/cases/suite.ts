import { readTestFile, TestFileError, type TestFile } from '@jjlab/golden';
import { type GrammarSource, type Project, sourcePartOf } from '@jjlab/model';
import { isSameSource, sourceOf, startOf } from '../run/model';
import { sandboxedFrame } from '../sandbox/frame-transport';
import { remember, storageOf } from '../state/storage';
import { Store } from '../state/store';
import type { Workspace } from '../state/workspace';
import { CaseQueue } from './case-queue';
import { sumCoverage, type CoveredText } from './coverage';
import { markCases, type MarkedCase } from './marks';

/** As for the main run, a note that only a crash leaves behind. */
const CRASH_NOTE = 'jjlab.testing';

export interface SuiteState {
  /** Missing while the text has a `fault`. */
  file?: TestFile;
  fault?: TestFileError;
  cases: MarkedCase[];
  isRunning: boolean;
  /** The cases wait for the user, since they may be what crashed the page. */
  isHeld: boolean;
  wantsCoverage: boolean;
  /** Of the last grammar on which every case has run. */
  coverage?: CoveredText;
}

function read(text: string): Pick<SuiteState, 'file' | 'fault'> {
  try {
    return { file: readTestFile(text, 'jjtest'), fault: undefined };
  } catch (error) {
    if (error instanceof TestFileError) return { file: undefined, fault: error };
    throw error;
  }
}

/** The project's saved cases with their marks, kept in step with its grammar. */
export class Suite extends Store<SuiteState> {
  private readonly runner = new CaseQueue(sandboxedFrame);
  private text = '';
  private source?: GrammarSource;

  constructor(private readonly workspace: Workspace) {
    const isHeld = !!storageOf('sessionStorage')?.getItem(CRASH_NOTE);
    super({ ...read(''), cases: [], isRunning: false, isHeld, wantsCoverage: false });
    workspace.subscribe(() => this.follow());
    workspace.session.subscribe(() => this.follow());
    this.runner.subscribe(() => {
      remember('sessionStorage', CRASH_NOTE, this.runner.get().isRunning ? 'yes' : undefined);
      this.mark();
    });
    window.addEventListener('pagehide', () => remember('sessionStorage', CRASH_NOTE, undefined));
    this.follow();
  }

  runAgain(): void {
    this.source = undefined;
    this.set({ isHeld: false });
    this.follow();
  }

  showCoverage(wantsCoverage: boolean): void {
    this.set({ wantsCoverage, coverage: undefined });
    if (wantsCoverage) this.runAgain();
  }

  private follow(): void {
    const { project } = this.workspace.get();
    const { tests = '' } = project;
    const source = this.runnableSource(project);
    const isNewSource = source ? !isSameSource(source, this.source) : this.source !== undefined;
    if (tests === this.text && !isNewSource) return;
    if (isNewSource) this.source = source;
    if (tests !== this.text) {
      this.text = tests;
      this.set(read(tests));
    }
    this.runner.update(this.source, this.get().file?.cases ?? [], this.get().wantsCoverage);
    this.mark();
  }

  /** There is none until the main run has compiled the present text without errors. That waits out the typing. */
  private runnableSource(project: Project): GrammarSource | undefined {
    const { compilation } = this.workspace.session.get();
    if (!project.tests || this.get().isHeld || !compilation?.runnable) return undefined;
    if (!isSameSource(sourceOf(project), compilation.source)) return undefined;
    const { settings } = project;
    const start = settings?.start && startOf(project, compilation.outline);
    return { ...sourcePartOf(project), settings: { ...settings, start } };
  }

  private mark(): void {
    const { source, outcomes, points, isRunning } = this.runner.get();
    const { file, cases: before, wantsCoverage } = this.get();
    const current = source && source === this.source ? outcomes : undefined;
    const cases = markCases(file?.cases ?? [], current, before);
    let { coverage } = this.get();
    if (!wantsCoverage || cases.every(({ status }) => status === 'skipped')) coverage = undefined;
    else if (source && current && !isRunning) coverage = points && sumCoverage(source.grammar, points, cases);
    this.set({ cases, coverage, isRunning });
  }
}
