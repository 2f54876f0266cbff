import { LinkError, type Project } from '@jjlab/project';
import { GRAMMAR_OPTIONS, INPUT_OPTIONS } from '../editors/options';
import { TextEditor } from '../editors/text-editor';
import { crashedLastTime, guardAgainstCrashes } from '../run/crash-guard';
import { Session } from '../run/session';
import { FrameSandbox } from '../sandbox/sandbox';
import type { Selection } from '../selection/selection';
import { readAddress, writeAddress } from './address-bar';
import { Store } from './store';

export interface WorkspaceState {
  project: Project;
  selection?: Selection;
  /** A link that could not be read, or a project that could not be written as one. */
  linkProblem?: { during: 'reading' | 'writing'; message: string };
}

/** The pause in typing after which work starts. Long texts cost more, so they wait for a longer one. */
function settleMilliseconds({ grammar, input = '' }: Project): number {
  return Math.min(120 + (grammar.length + input.length) / 2000, 600);
}

/** The project being edited. It ties the editors, the address bar and the session together. */
export class Workspace extends Store<WorkspaceState> {
  readonly session = new Session(() => new FrameSandbox());
  readonly grammarEditor = new TextEditor(GRAMMAR_OPTIONS);
  readonly inputEditor = new TextEditor(INPUT_OPTIONS);
  private settleTimer?: number;

  /** `fallback` opens when the address holds no usable link. */
  constructor(private readonly fallback: Project) {
    super({ project: fallback });
    this.grammarEditor.onEdit((grammar) => this.edit({ ...this.get().project, grammar }));
    this.inputEditor.onEdit((input) => this.edit({ ...this.get().project, input }));
    this.grammarEditor.onSelect(({ start }) => this.select({ from: 'grammar', offset: start }));
    this.inputEditor.onSelect((span) => this.select({ from: 'input', span }));

    const isSuspect = crashedLastTime();
    guardAgainstCrashes(this.session);
    this.show(this.projectInAddress() ?? fallback);
    if (isSuspect) this.session.hold(this.get().project);
    else this.session.update(this.get().project);
    if (!this.get().linkProblem) this.save('replace');

    window.addEventListener('hashchange', () => this.followAddress());
  }

  /** For a change whose texts are those that the editors hold. */
  edit(project: Project): void {
    this.set({ project, selection: undefined });
    clearTimeout(this.settleTimer);
    this.settleTimer = window.setTimeout(() => {
      this.save('replace');
      this.session.update(project);
    }, settleMilliseconds(project));
  }

  /** Opens a project as a new entry in the history, so that Back returns to the present one. */
  open(project: Project): void {
    this.save('replace');
    this.show(project);
    this.save('new');
    this.session.update(project);
  }

  select(selection: Selection): void {
    this.set({ selection });
  }

  dismissLinkProblem(): void {
    this.save('replace');
    this.set({ linkProblem: undefined });
  }

  private show(project: Project): void {
    clearTimeout(this.settleTimer);
    this.session.reset();
    this.grammarEditor.load(project.grammar);
    this.inputEditor.load(project.input ?? '');
    this.set({ project, selection: undefined });
  }

  private followAddress(): void {
    const project = this.projectInAddress();
    if (!project) return;
    this.show(project);
    this.save('replace');
    this.session.update(project);
  }

  /** A damaged link gives none. It stays in the address until the next edit, so that it can be mended. */
  private projectInAddress(): Project | undefined {
    try {
      return readAddress() ?? this.fallback;
    } catch (error) {
      this.report('reading', error);
      return undefined;
    }
  }

  private save(entry: 'replace' | 'new'): void {
    try {
      writeAddress(this.get().project, entry);
      this.set({ linkProblem: undefined });
    } catch (error) {
      this.report('writing', error);
    }
  }

  private report(during: 'reading' | 'writing', error: unknown): void {
    // A browser throws a DOMException for an address that it finds too long.
    if (!(error instanceof LinkError || error instanceof DOMException)) throw error;
    this.set({ linkProblem: { during, message: error.message } });
  }
}
