// What happens to code that depends on an unknown value. If it can steer the parse, a course is guessed and an
// assumption is recorded. Otherwise it is skipped, and whatever it might have changed becomes unknown in turn.
import type { JumpTarget, Node, Stmt, StmtOf } from '../tree/tree';
import { canComplete, jumpsOutOf } from '../tree/walk';
import type { EffectAnalysis } from './effect-analysis';
import type { Effects } from './effects';
import type { Write } from './places';

export interface Undecided {
  steers: boolean;
  /** For a condition: the outcome that is more likely to accept valid input. */
  guess: boolean;
  /** What becomes unknown where it is skipped. */
  writes: readonly Write[];
  /** Skipped code that might have jumped is left by the furthest of its jumps. */
  jump?: { kind: 'return' } | { kind: 'break' | 'continue'; target: JumpTarget };
}

/** Where a statement stands in its routine. */
export interface Position {
  list: readonly Stmt[];
  index: number;
  /** The statement that holds the list. */
  holder?: { statement: Stmt; position: Position };
}

/** The runtime's own fields must never hold an unknown value. */
function isVital({ kind, root, steps, undeclared }: Write): boolean {
  const field = steps.at(-1) ?? (root.kind === 'field' ? root.field : undefined);
  return kind === 'assign' && undeclared === undefined && field?.template !== undefined;
}

export function undecided(effects: Effects, guess = false): Undecided {
  const { writes } = effects;
  const steers = effects.steers || effects.throws || effects.isUntraceable || writes.some(isVital);
  return { steers, guess, writes: writes.filter((it) => !isVital(it)) };
}

/** A jump decides whether other code runs, too: the rest of the loop, or of the routine. */
function afterJumps(
  statement: Stmt,
  start: Position,
): { rest: Node[]; jump: Undecided['jump']; leavesAction: boolean } {
  let pending = jumpsOutOf([statement]);
  const rest: Node[] = [];
  let jump: Undecided['jump'] = pending.some((it) => it.kind === 'return') ? { kind: 'return' } : undefined;
  for (
    let position: Position | undefined = start;
    position && pending.length > 0;
    position = position.holder?.position
  ) {
    const holder = position.holder?.statement;
    const target = holder && 'target' in holder ? holder.target : undefined;
    const arriving = pending.filter(
      (it) => it.kind !== 'return' && target !== undefined && it.target === target,
    );
    pending = pending.filter((it) => !arriving.includes(it));
    const kind =
      pending.length === 0 && arriving.every((it) => it.kind === 'continue') ? 'continue' : 'break';
    const isWhole = holder?.kind === 'switch' || (holder?.kind === 'loop' && kind === 'break');
    rest.push(...(isWhole ? [holder] : position.list.slice(position.index + 1)));
    if (target && arriving.length > 0 && jump?.kind !== 'return') jump = { kind, target };
    if (holder?.kind === 'action')
      return { rest, jump, leavesAction: !holder.isLast || pending.some((it) => it.kind !== 'return') };
  }
  return { rest, jump, leavesAction: false };
}

function isInLoop({ holder }: Position): boolean {
  return holder !== undefined && (holder.statement.kind === 'loop' || isInLoop(holder.position));
}

/** A branch is bad if it throws, or lets control reach code that does. Leaving a loop is safer than staying. */
function guessBranch(
  analysis: EffectAnalysis,
  node: StmtOf<'if'>,
  position: Position,
  rest: readonly Node[],
): boolean {
  const [first, second] = [node.whenTrue, node.whenFalse].map((branch) => {
    if (analysis.of(branch).throws) return -2;
    if (jumpsOutOf(branch).every((it) => it.kind === 'continue')) return 0;
    return isInLoop(position) || analysis.of(rest).throws ? 1 : -1;
  });
  return first > second;
}

export function undecidedStatement(
  analysis: EffectAnalysis,
  node: StmtOf<'if' | 'loop' | 'switch'>,
  position: Position,
): Undecided {
  const { rest, jump, leavesAction } = afterJumps(node, position);
  const own =
    node.kind === 'if'
      ? [...node.whenTrue, ...node.whenFalse]
      : node.kind === 'loop'
        ? [node]
        : node.cases.flatMap((it) => it.body);
  const plan = undecided(analysis.of([...own, ...rest]));
  if (!plan.steers && !leavesAction) return { ...plan, jump };
  // To leave a production early is a bad guess, whatever follows in the action.
  if (node.kind === 'if')
    return {
      steers: true,
      guess: guessBranch(analysis, node, position, leavesAction ? [] : rest),
      writes: [],
    };
  // Code after it may rely on never being reached.
  const exit = canComplete([node]) ? undefined : (jump ?? ({ kind: 'return' } as const));
  return { steers: true, guess: false, writes: undecided(analysis.of(own)).writes, jump: exit };
}
