import { inGrammar, type Place, type Project } from '@jjlab/model';
import { inputDecoding } from '@jjlab/project';
import { flushSync } from 'react-dom';
import { FileEditors } from '../editors/file-editors';
import { GRAMMAR_OPTIONS, INPUT_OPTIONS } from '../editors/options';
import { TextEditor } from '../editors/text-editor';
import { LanguageClient } from '../language/client';
import { Examiner } from '../problems/examiner';
import { crashedLastTime, guardAgainstCrashes } from '../run/crash-guard';
import { isSameSource, sourceOf } from '../run/model';
import { Session } from '../run/session';
import { sandboxedFrame } from '../sandbox/frame-transport';
import type { Selection } from '../selection/selection';
import { draftOf, identityOf, withRows, type Draft, type Row, type Section } from '../settings/draft';
import { filesOf, freeName, hasFile, withFiles, type JavaFile } from './java-files';
import { Keeper, type Opening } from './keeper';
import { Store } from './store';

export type SourceTab = 'grammar' | 'settings' | `file:${string}`;

export interface WorkspaceState {
  project: Project;
  draft: Draft;
  tab: SourceTab;
  /** The id of a feature's view. */
  view: string;
  viewRequests: number;
  /** Grows each time another project takes the place of the present one. */
  openings: number;
  /** The row of the settings that was just asked for. */
  newRow?: { section: Section; index: number };
  /** Files whose removal can be undone, the latest last. */
  removedFiles: JavaFile[];
  selection?: Selection;
  remarks: string[];
}

/** Work starts at once on an edit, unless it comes this soon after another, as when a key is held down. */
const BURST_MILLISECONDS = 60;

/** Short texts are saved at once. Packing long ones holds up the page, so that waits for a pause in typing. */
function savingMilliseconds({ grammar, input = '', tests = '' }: Project): number {
  const size = grammar.length + input.length + tests.length;
  return size < 20_000 ? 0 : Math.min(150 + size / 300, 1500);
}

/** The project being edited. It ties the editors, the keeper and the session together. */
export class Workspace extends Store<WorkspaceState> {
  readonly session = new Session(sandboxedFrame);
  readonly examiner = new Examiner(sandboxedFrame);
  readonly language = new LanguageClient(this);
  readonly keeper = new Keeper(() => this.get().project);
  readonly grammarEditor = new TextEditor(GRAMMAR_OPTIONS, () => this.showTab('grammar'));
  readonly inputEditor = new TextEditor(INPUT_OPTIONS);
  private readonly fileEditors = new FileEditors((name, text) => this.changeFile(name, { text }));
  private burstTimer?: number;
  private savingTimer?: number;

  /** `fallback` opens when there is no usable link and no draft. */
  constructor(fallback: Project) {
    super({
      project: fallback,
      draft: draftOf(),
      tab: 'grammar',
      view: 'tree',
      viewRequests: 0,
      openings: 0,
      removedFiles: [],
      remarks: [],
    });
    this.grammarEditor.onEdit((grammar) => this.edit({ ...this.get().project, grammar }));
    this.inputEditor.onEdit((input) => this.edit({ ...this.get().project, input }));
    this.grammarEditor.onSelect(({ start }) => this.select({ from: 'grammar', offset: start }));
    this.inputEditor.onSelect((span) => this.select({ from: 'input', span }));

    this.subscribe(() => {
      this.inputEditor.keepsLineEndings = inputDecoding(this.get().project.settings ?? {}).isRaw ?? false;
    });
    this.subscribe(() => this.examine());
    this.session.subscribe(() => this.examine());

    const isSuspect = crashedLastTime();
    guardAgainstCrashes(this.session, this.examiner);
    this.show(this.keeper.atStart() ?? { project: fallback });
    if (isSuspect) this.session.hold(this.get().project);
    else this.session.update(this.get().project);
    if (!this.keeper.get().linkProblem) this.keeper.save();

    window.addEventListener('popstate', () => this.followAddress());
  }

  /** For a change whose texts are those that the editors hold. */
  edit(project: Project): void {
    const isInBurst = this.burstTimer !== undefined;
    this.stopTimers();
    if (!isInBurst) this.follow(project);
    this.set({ project, selection: undefined });
    this.keeper.noteEdit();
    this.burstTimer = window.setTimeout(() => {
      this.burstTimer = undefined;
      if (isInBurst) this.follow(project);
    }, BURST_MILLISECONDS);
  }

  /** For a change that the editors have yet to show. The grammar must be the same. */
  replace(project: Project): void {
    const { input, settings } = this.get().project;
    if (project.input !== input) this.inputEditor.load(project.input ?? '');
    if (project.settings !== settings) this.set({ draft: draftOf(project.settings), newRow: undefined });
    this.edit(project);
  }

  /** The present project stays in its draft, and Back returns to it. */
  open(opening: Opening, keep?: 'as a draft'): void {
    this.keeper.save();
    this.show(opening);
    if (keep) this.keeper.noteEdit();
    this.keeper.save('new');
    this.session.update(opening.project);
  }

  select(selection: Selection): void {
    this.set({ selection });
  }

  /** The tab is on screen when this returns, so that its editor can take the focus. */
  showTab(tab: SourceTab): void {
    flushSync(() => this.set({ tab, newRow: undefined }));
  }

  showView(view: string): void {
    this.set({ view, viewRequests: this.get().viewRequests + 1 });
  }

  /** Shows sentences about what was just done, in place of any earlier ones. */
  tell(remarks: string[]): void {
    this.set({ remarks });
  }

  editRows(section: Section, rows: Row[]): void {
    const { project, draft } = this.get();
    this.set({ draft: { ...draft, [section]: rows }, newRow: undefined });
    this.edit({ ...project, settings: withRows(project.settings, section, rows) });
  }

  /** Shows the settings with a row to fill in. It is a new one, unless a row has that name. */
  addRow(section: Section, name = ''): void {
    const rows = this.get().draft[section];
    const identity = identityOf(section, name);
    const known = name === '' ? -1 : rows.findIndex((row) => identityOf(section, row.name) === identity);
    if (known < 0) this.editRows(section, [...rows, { name, value: '' }]);
    this.set({ tab: 'settings', newRow: { section, index: known < 0 ? rows.length : known } });
  }

  editorOf(name: string): TextEditor {
    return this.fileEditors.open(name, this.get().project.files?.[name] ?? '');
  }

  readonly goTo = (place: Place): void => {
    const { file: name, line, column } = inGrammar(place);
    if (name === undefined) return this.grammarEditor.goTo(this.grammarEditor.lines.offsetAt(line, column));
    // A problem can outlive its file by a moment.
    if (!hasFile(this.get().project, name)) return;
    const editor = this.editorOf(name);
    this.showTab(`file:${name}`);
    editor.goTo(editor.lines.offsetAt(line, column));
  };

  readonly goToInput = ({ line, column }: Place): void =>
    this.inputEditor.goTo(this.inputEditor.lines.offsetAt(line, column));

  addFile({ name: wanted, text }: JavaFile): void {
    const { project } = this.get();
    const name = freeName(project, wanted);
    this.edit(withFiles(project, [...filesOf(project), { name, text }]));
    this.goTo({ file: name, line: 1, column: 1 });
  }

  renameFile(name: string, newName: string): void {
    this.fileEditors.rename(name, newName);
    this.changeFile(name, { name: newName });
    this.set({ tab: `file:${newName}` });
  }

  removeFile(name: string): void {
    const { project, removedFiles } = this.get();
    const files = filesOf(project);
    this.set({ tab: 'grammar', removedFiles: [...removedFiles, ...files.filter((it) => it.name === name)] });
    this.edit(
      withFiles(
        project,
        files.filter((it) => it.name !== name),
      ),
    );
    this.fileEditors.close(name);
  }

  restoreFile(file: JavaFile): void {
    this.forgetFile(file);
    this.addFile(file);
  }

  forgetFile(file: JavaFile): void {
    this.set({ removedFiles: this.get().removedFiles.filter((it) => it !== file) });
  }

  /** Only a grammar that has no errors, and is still the one in the editor, is worth the costly checks. */
  private examine(): void {
    const { compilation } = this.session.get();
    const isWorthIt = compilation?.runnable && isSameSource(sourceOf(this.get().project), compilation.source);
    this.examiner.update(isWorthIt ? compilation : undefined);
  }

  private follow(project: Project): void {
    this.session.update(project);
    this.savingTimer = window.setTimeout(() => this.keeper.save(), savingMilliseconds(project));
  }

  private stopTimers(): void {
    clearTimeout(this.burstTimer);
    clearTimeout(this.savingTimer);
    this.burstTimer = undefined;
  }

  private changeFile(name: string, change: Partial<JavaFile>): void {
    const { project } = this.get();
    this.edit(
      withFiles(
        project,
        filesOf(project).map((it) => (it.name === name ? { ...it, ...change } : it)),
      ),
    );
  }

  private show({ project, draft }: Opening): void {
    this.keeper.shelf.continueFrom(draft);
    this.stopTimers();
    this.session.reset();
    this.grammarEditor.load(project.grammar);
    this.inputEditor.load(project.input ?? '');
    this.fileEditors.closeAll();
    this.set({
      project,
      selection: undefined,
      draft: draftOf(project.settings),
      tab: 'grammar',
      newRow: undefined,
      removedFiles: [],
      remarks: [],
      openings: this.get().openings + 1,
    });
  }

  private followAddress(): void {
    this.keeper.saveDraft();
    const opening = this.keeper.fromAddress();
    if (!opening) return;
    this.show(opening);
    this.keeper.save();
    this.session.update(opening.project);
  }
}
