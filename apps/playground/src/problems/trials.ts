import type { Diagnostic, Span } from '@jjlab/model';
import * as z from 'zod/mini';
import { startOf } from '../run/model';
import { withStart } from '../state/project-edits';
import { remember, storageOf } from '../state/storage';
import { Store } from '../state/store';
import type { Workspace } from '../state/workspace';
import { stepperOf } from '../trace/stepper';

const KEY = 'jjlab.setAside';

const setAside = z.object({ input: z.string(), start: z.optional(z.string()) });
const trialsState = z.object({
  /** The inputs that examples took the place of, the latest last. */
  setAside: z.array(setAside),
  /** The input of the last example. */
  example: z.optional(z.string()),
});
type SetAside = z.infer<typeof setAside>;
type TrialsState = z.infer<typeof trialsState>;

/** The draft now holds the example, so what it replaced must outlast a reload. */
function storedFor(input: string | undefined): TrialsState {
  try {
    const stored = trialsState.parse(JSON.parse(storageOf('sessionStorage')?.getItem(KEY) ?? ''));
    if (stored.example === input) return stored;
  } catch {
    // Nothing was stored.
  }
  return { setAside: [] };
}

/** Puts the examples of diagnostics into the input pane, and the user's input back. */
export class Trials extends Store<TrialsState> {
  private stopWaiting?: () => void;

  constructor(private readonly workspace: Workspace) {
    super(storedFor(workspace.get().project.input));
    this.subscribe(() => remember('sessionStorage', KEY, JSON.stringify(this.get())));
    let { openings } = workspace.get();
    workspace.subscribe(() => {
      if (openings !== (openings = workspace.get().openings)) this.dismiss();
    });
    // An undo in the editor brings back the start production too.
    workspace.inputEditor.onEdit((input) => input === this.get().setAside.at(-1)?.input && this.bringBack());
  }

  /** `place` is the diagnostic's, in the grammar. The trace opens at the decision there. */
  tryExample({ input, start, offset }: NonNullable<Diagnostic['example']>, place: Span): void {
    const { workspace } = this;
    const { session } = workspace;
    const { project } = workspace.get();
    const own = { input: project.input ?? '', start: project.settings?.start };
    const isWorthKeeping = own.input !== this.get().example && own.input !== input;
    this.set({ setAside: [...this.get().setAside, ...(isWorthKeeping ? [own] : [])], example: input });
    const outline = session.get().compilation?.outline;
    this.load({ input, start: outline && start === startOf(project, outline) ? own.start : start });
    workspace.showView('trace');

    const tried = workspace.get().project;
    const openTrace = (): void => {
      const { run } = session.get();
      const isReady =
        run?.input === input && run.start === start && run.compilation.source.grammar === tried.grammar;
      if (isReady || workspace.get().project !== tried) this.stopWaiting?.();
      if (isReady) stepperOf(workspace).showDecision(run, place, offset ?? input.length);
    };
    this.stopWaiting?.();
    this.stopWaiting = session.subscribe(openTrace);
    openTrace();
  }

  bringBack(): void {
    const { setAside } = this.get();
    const last = setAside.at(-1);
    this.set({ setAside: setAside.slice(0, -1), example: undefined });
    if (last) this.load(last);
  }

  dismiss(): void {
    this.set({ setAside: [], example: undefined });
  }

  private load({ input, start }: SetAside): void {
    const { workspace } = this;
    workspace.inputEditor.replaceText(input);
    workspace.edit(withStart({ ...workspace.get().project, input }, start));
  }
}

const trials = new WeakMap<Workspace, Trials>();

export function trialsOf(workspace: Workspace): Trials {
  const known = trials.get(workspace) ?? new Trials(workspace);
  trials.set(workspace, known);
  return known;
}
