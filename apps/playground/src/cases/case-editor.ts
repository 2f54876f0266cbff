import { addCase, freeCaseName, removeCase, renameCase, rewriteTestFile } from '@jjlab/golden';
import type { Expectation, TestCase } from '@jjlab/golden';
import { INPUT_OPTIONS } from '../editors/options';
import { TextEditor } from '../editors/text-editor';
import { startOf } from '../run/model';
import { withStart } from '../state/project-edits';
import { Store } from '../state/store';
import type { Workspace } from '../state/workspace';
import { counted } from '../views/text';
import { canAccept, type MarkedCase } from './marks';
import { Suite } from './suite';

/** What a new case expects. The first two are filled in from its first run. */
export type Pin = 'result' | 'tokens' | 'accepts' | 'rejects';

export interface EditorState {
  /** The name of the selected case. */
  selected?: string;
  showsText: boolean;
  /** The last change, while `after` is still the text. */
  undo?: { message: string; before: string | undefined; after: string };
  /** The input that a case took the place of, and its start. */
  setAside?: { input: string; start?: string };
}

/** What the user does with the saved cases. Each change is an edit of the project's `tests`. */
export class CaseEditor extends Store<EditorState> {
  readonly suite: Suite;
  /** The names of new cases whose first outcome becomes their expectation. */
  private readonly recording = new Set<string>();
  private editor?: TextEditor;

  constructor(private readonly workspace: Workspace) {
    super({ showsText: false });
    this.suite = new Suite(workspace);
    // An edit in the middle of a notification would reach later listeners out of order.
    this.suite.subscribe(() => this.recording.size > 0 && queueMicrotask(() => this.record()));
    let { openings } = workspace.get();
    workspace.subscribe(() => {
      if (openings !== workspace.get().openings) {
        openings = workspace.get().openings;
        this.recording.clear();
        this.set({ selected: undefined, undo: undefined, setAside: undefined });
      }
      this.showTextInEditor();
    });
  }

  /** The editor of the whole `.jjtest` text, made when first asked for. */
  get textEditor(): TextEditor {
    if (!this.editor) {
      const placeholder = 'jjtest 1';
      this.editor = new TextEditor({
        ...INPUT_OPTIONS,
        ariaLabel: 'Test file',
        placeholder,
        glyphMargin: false,
      });
      this.editor.onEdit((text) => this.write(text));
      this.showTextInEditor();
    }
    return this.editor;
  }

  select(selected: string): void {
    this.set({ selected });
  }

  showText(showsText: boolean): void {
    this.set({ showsText });
  }

  /** Saves the present input. The case names its start, so that choosing another does not change what it tests. */
  save(wanted: string, pin: Pin): void {
    const { file } = this.suite.get();
    if (!file) return;
    const { project } = this.workspace.get();
    const outline = this.workspace.session.get().compilation?.outline;
    const start = outline ? startOf(project, outline) : project.settings?.start;
    const settings = { start, arguments: project.settings?.arguments };
    const name = freeCaseName(file.cases, wanted);
    const expectations: Expectation[] = pin === 'result' ? [] : [{ aspect: pin, flags: [], body: [] }];
    if (pin === 'result' || pin === 'tokens') this.recording.add(name);
    this.write(addCase(file, { name, input: project.input ?? '', settings, expectations }));
    this.select(name);
  }

  accept(cases: MarkedCase[]): void {
    const text = this.accepting(cases);
    if (text) this.change(`${counted(cases.length, 'result')} accepted.`, text);
  }

  rename(test: TestCase, wanted: string): void {
    const { file } = this.suite.get();
    if (!file || wanted.trim() === '') return;
    const index = file.cases.indexOf(test);
    this.write(renameCase(file, test, wanted));
    this.set({ selected: this.suite.get().file?.cases[index].name });
  }

  remove(test: TestCase): void {
    const { file } = this.suite.get();
    if (file) this.change(`“${test.name}” was deleted.`, removeCase(file, test));
  }

  undo(): void {
    const { undo } = this.get();
    if (undo) this.write(undo.before ?? '');
  }

  /** Puts a case in the input pane. An input that no case holds is set aside. */
  load({ input = '', settings }: TestCase): void {
    const { project } = this.workspace.get();
    const isSaved = this.suite.get().cases.some(({ test }) => test.input === project.input);
    if (project.input && !isSaved)
      this.set({ setAside: { input: project.input, start: project.settings?.start } });
    const defaultStart = this.workspace.session.get().compilation?.outline.defaultStart;
    const start = settings.start ?? project.settings?.start;
    this.workspace.replace(withStart({ ...project, input }, start === defaultStart ? undefined : start));
  }

  restoreInput(): void {
    const { setAside } = this.get();
    if (!setAside) return;
    this.set({ setAside: undefined });
    this.workspace.replace(
      withStart({ ...this.workspace.get().project, input: setAside.input }, setAside.start),
    );
  }

  private record(): void {
    const ready = this.suite
      .get()
      .cases.filter(({ test, outcome, isStale }) => outcome && !isStale && this.recording.delete(test.name));
    const text = this.accepting(ready);
    if (text) this.write(text);
  }

  private accepting(cases: MarkedCase[]): string | undefined {
    const { file } = this.suite.get();
    const updates = new Map(
      cases.filter(canAccept).map(({ test, outcome }) => [test, outcome?.actual ?? []]),
    );
    return file && updates.size > 0 ? rewriteTestFile(file, updates) : undefined;
  }

  private change(message: string, after: string): void {
    const before = this.workspace.get().project.tests;
    this.write(after);
    this.set({ undo: { message, before, after } });
  }

  private write(tests: string): void {
    this.workspace.edit({ ...this.workspace.get().project, tests: tests || undefined });
  }

  private showTextInEditor(): void {
    const { tests = '' } = this.workspace.get().project;
    if (this.editor && this.editor.text !== tests) this.editor.load(tests);
  }
}

const editors = new WeakMap<Workspace, CaseEditor>();

export function caseEditorOf(workspace: Workspace): CaseEditor {
  const editor = editors.get(workspace) ?? new CaseEditor(workspace);
  editors.set(workspace, editor);
  return editor;
}
