import { type Decision, isDecision } from '@jjlab/compiler';
import { type Call, type Expansion, lookaheadOf, type Sequence } from '@jjlab/grammar';
import type { Language } from './language';
import type { Routes } from './routes';

/** What is still to be matched. Equal stacks are one object. */
export interface Stack {
  id: number;
  /** Of the cheapest way to the end. */
  cost: number;
  /** At the bottom there is none. */
  top?: Expansion;
  /** The top is a loop that stands at its test. */
  isAtTest: boolean;
  below?: Stack;
  /** At the bottom: what has just been derived. What follows is whatever can follow that in the grammar. */
  after?: Expansion;
  /** The stacks that have one more on top, as a list. It is short, since few expansions can come before another. */
  above?: Stack;
  beside?: Stack;
  /** The number of the last step that looked at it. */
  seenIn: number;
}

/** The choices that led to a stack, the last first. */
export interface Trail {
  branch?: number;
  /** The call to which a production returned. */
  call?: Call;
  before?: Trail;
}

export interface Thread {
  stack: Stack;
  trail?: Trail;
}

export interface Step {
  /** For each token that can come next, the threads that have read it. */
  after: Map<number, Thread[]>;
  /** A thread that can end here. */
  ended?: Thread;
  /** Whether a condition or JAVACODE stands before the next token. */
  meetsCode: boolean;
}

/** Counts the steps of all searches, since they can share stacks. */
let steps = 0;

/** Follows all the derivations of some expansions at once, a token at a time. */
export class Stacks {
  /** The stacks looked at so far, as a measure of the work. */
  work = 0;
  /** The bottom after which nothing follows. */
  readonly empty: Stack;
  private readonly bottoms = new Map<Expansion, Stack>();
  private readonly soleKinds = new Map<number, number>();
  private count = 0;

  /** `unitsOf` can leave out units, as a scan does. */
  constructor(
    readonly language: Language,
    readonly routes: Routes,
    private readonly unitsOf = (sequence: Sequence): readonly Expansion[] => sequence.units,
  ) {
    this.empty = this.newBottom(0);
  }

  /** All that can follow an expansion in a whole input. */
  following(after: Expansion): Stack {
    let bottom = this.bottoms.get(after);
    if (!bottom) this.bottoms.set(after, (bottom = this.newBottom(this.routes.costAround(after), after)));
    return bottom;
  }

  push(top: Expansion, below: Stack, isAtTest = false): Stack {
    for (let known = below.above; known; known = known.beside)
      if (known.top === top && known.isAtTest === isAtTest) return known;
    const cost = below.cost + (isAtTest ? 0 : this.language.costOf(top));
    return (below.above = {
      id: this.count++,
      cost,
      top,
      isAtTest,
      below,
      after: undefined,
      above: undefined,
      beside: below.above,
      seenIn: 0,
    });
  }

  /** The thread that takes a branch of a decision. */
  take(decision: Decision, branch: number, below: Stack, before?: Trail): Thread {
    const body = this.language.bodyOf(decision, branch);
    const rest = isLoop(decision) ? this.push(decision, below, true) : below;
    return { stack: body ? this.push(body, rest) : below, trail: { branch, before } };
  }

  step(threads: readonly Thread[]): Step {
    const { language } = this;
    const step: Step = { after: new Map(), meetsCode: false };
    const number = ++steps;
    const pending = [...threads];
    const read = (kind: number, thread: Thread): void => {
      this.work++;
      if (!step.after.get(kind)?.push(thread)) step.after.set(kind, [thread]);
    };
    for (const thread of pending) {
      const { stack, trail } = thread;
      const { top, below = this.empty, after } = stack;
      if (stack.seenIn === number || stack.cost === Infinity) continue;
      stack.seenIn = number;
      this.work++;
      if (!top) {
        if (!after || after === this.routes.origin) step.ended ??= thread;
        if (after) this.climb(after, trail, pending);
      } else if (top.type === 'terminal') {
        read(language.syntax.kindOf(top), { stack: below, trail });
      } else if (top.type === 'repetition' && top.operator === '+' && !stack.isAtTest) {
        pending.push({ stack: this.push(top.body, this.push(top, below, true)), trail });
      } else if (isDecision(top)) {
        for (const branch of language.branchesOf(top)) {
          // A choice of hundreds of keywords needs no stack for each.
          const kind = top.type === 'choice' ? this.soleKindOf(top, branch) : -1;
          if (kind < 0) pending.push(this.take(top, branch, below, trail));
          else read(kind, { stack: below, trail: { branch, before: trail } });
        }
      } else {
        const parts = top.type === 'sequence' ? this.unitsOf(top) : language.childrenOf(top);
        step.meetsCode ||=
          top.type === 'call' ? parts.length === 0 : lookaheadOf(top)?.condition !== undefined;
        pending.push({ stack: this.pushAll(parts, below), trail });
      }
    }
    return step;
  }

  /** The kind of the one token that an alternative consists of, or -1. */
  private soleKindOf(choice: Decision, branch: number): number {
    let kind = this.soleKinds.get(branch);
    if (kind === undefined) {
      const body = this.language.bodyOf(choice, branch);
      const [first, ...rest] = body?.type === 'sequence' && !body.lookahead ? this.unitsOf(body) : [];
      const isSole = first?.type === 'terminal' && rest.every(({ type }) => type === 'action');
      this.soleKinds.set(branch, (kind = isSole ? this.language.syntax.kindOf(first) : -1));
    }
    return kind;
  }

  /** Goes on with what follows an expansion in its parent, or in each caller. */
  private climb(after: Expansion, trail: Trail | undefined, pending: Thread[]): void {
    const parent = this.language.parentOf(after);
    if (!parent) return;
    if (parent.type === 'production') {
      const calls = this.routes
        .callsOf(parent)
        .sort((a, b) => this.routes.costAround(a) - this.routes.costAround(b));
      for (const call of calls) pending.push({ stack: this.following(call), trail: { call, before: trail } });
      return;
    }
    let stack = this.following(parent);
    if (parent.type === 'sequence')
      stack = this.pushAll(parent.units.slice(parent.units.indexOf(after) + 1), stack);
    if (isLoop(parent)) stack = this.push(parent, stack, true);
    pending.push({ stack, trail });
  }

  private pushAll(parts: readonly Expansion[], below: Stack): Stack {
    return parts.reduceRight((rest, part) => (part.type === 'action' ? rest : this.push(part, rest)), below);
  }

  private newBottom(cost: number, after?: Expansion): Stack {
    return {
      id: this.count++,
      cost,
      top: undefined,
      isAtTest: false,
      below: undefined,
      after,
      above: undefined,
      beside: undefined,
      seenIn: 0,
    };
  }
}

function isLoop(expansion: Expansion): boolean {
  return expansion.type === 'repetition' && expansion.operator !== '?';
}
