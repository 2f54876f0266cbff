import type { Expression, ExpressionOf } from '../syntax/ast';
import { walkSyntax } from '../syntax/walk';

/** What a stretch of code can do, judged by names alone. */
export interface Effects {
  throws: boolean;
  /** It throws, reads or changes tokens, or switches the lexical state. */
  steers: boolean;
  /** The variables and fields that it assigns, and those whose objects it changes. */
  assigned: Set<string>;
  changed: Set<string>;
  /** Fields that the methods which it calls assign or change. They are in the sets above too. */
  ofCallees: Set<string>;
}

export interface Jumps {
  returns: boolean;
  breaks: boolean;
  continues: boolean;
  /** To a label, or by `yield`. */
  leaps: boolean;
}

const STEERING_CALLS = new Set([
  'SwitchTo',
  'getNextToken',
  'jj_consume_token',
  'backup',
  'readChar',
  'ReInit',
]);
const STEERING_FIELDS = new Set(['kind', 'next', 'image', 'token', 'curLexState']);
const CHANGING_METHOD =
  /^(add|put|set|append|insert|push|pop|poll|offer|remove|delete|retain|clear|replace|sort|reverse|merge|compute|next$)/;

/** Whether a method of the JDK changes its receiver, if that can be changed at all. */
export function changesReceiver(methodName: string): boolean {
  return CHANGING_METHOD.test(methodName);
}

function variableNameOf(node: Expression | undefined): string | undefined {
  if (node?.kind === 'name') return node.name;
  return node?.kind === 'field' && node.target.kind === 'this' ? node.name : undefined;
}

/** The jumps that leave `root`. */
export function jumpsOf(root: unknown): Jumps {
  const jumps = { returns: false, breaks: false, continues: false, leaps: false };
  const visit = (start: unknown, takesBreak: boolean, takesContinue: boolean): void =>
    walkSyntax(start, (node) => {
      if (node.kind === 'lambda' || node.kind === 'type' || node.kind === 'switchValue') return false;
      if (node.kind === 'while' || node.kind === 'do' || node.kind === 'for' || node.kind === 'forEach')
        visit(node.body, true, true);
      else if (node.kind === 'switch') visit(node.cases, true, takesContinue);
      else if (node.kind === 'return') jumps.returns = true;
      else if (node.kind === 'yield' || ('label' in node && node.kind !== 'labelled' && node.label))
        jumps.leaps = true;
      else if (node.kind === 'break') jumps.breaks ||= !takesBreak;
      else if (node.kind === 'continue') jumps.continues ||= !takesContinue;
      else return true;
      return false;
    });
  visit(root, false, false);
  return jumps;
}

export class EffectFinder {
  private readonly ofMethods = new Map<string, Effects & { calls: Set<string> }>();
  private readonly ofWholes = new Map<unknown, Effects>();

  /** `bodies` are the user's methods, by name. */
  constructor(
    private readonly bodies: ReadonlyMap<string, unknown[]>,
    private readonly productions: ReadonlySet<string>,
  ) {}

  /** With those of the methods that it calls. Only code from the offset `from` on counts. */
  effectsOf(root: unknown, from = 0): Effects {
    if (from > 0) return this.gather(root, from);
    const effects = this.ofWholes.get(root) ?? this.gather(root, 0);
    this.ofWholes.set(root, effects);
    return effects;
  }

  private gather(root: unknown, from: number): Effects {
    const effects = this.ownEffects(root, from);
    for (const name of effects.calls) {
      const callee = this.ofMethods.get(name) ?? this.ownEffects(this.bodies.get(name), 0);
      this.ofMethods.set(name, callee);
      effects.throws ||= callee.throws;
      effects.steers ||= callee.steers;
      for (const call of callee.calls) effects.calls.add(call);
      for (const kind of ['assigned', 'changed'] as const) {
        for (const field of callee[kind]) {
          if (!effects[kind].has(field)) effects.ofCallees.add(field);
          effects[kind].add(field);
        }
      }
    }
    return effects;
  }

  private ownEffects(root: unknown, from: number): Effects & { calls: Set<string> } {
    const [assigned, changed, calls, declared] = [0, 1, 2, 3].map(() => new Set<string>());
    const effects = { throws: false, steers: false, assigned, changed, calls, ofCallees: new Set<string>() };
    const noteWrite = (target: Expression): void => {
      const name = variableNameOf(target);
      const holder = variableNameOf('target' in target ? (target.target as Expression) : undefined);
      if (name !== undefined) assigned.add(name);
      else if (holder !== undefined && target.kind === 'index') changed.add(holder);
      const isField =
        target.kind === 'field'
          ? STEERING_FIELDS.has(target.name)
          : name === 'token' || name === 'curLexState';
      effects.steers ||= isField && !declared.has(name ?? '');
    };
    const noteCall = ({ target, name }: ExpressionOf<'call'>): void => {
      const holder = variableNameOf(target);
      const isOwn =
        !target || target.kind === 'this' || /^\p{Lu}|^(parser|token_source)$/u.test(holder ?? '');
      effects.throws ||= name === 'exit' && holder === 'System';
      effects.steers ||= STEERING_CALLS.has(name) || (isOwn && this.productions.has(name));
      if (isOwn && this.bodies.has(name)) calls.add(name);
      if (holder !== undefined && changesReceiver(name)) changed.add(holder);
    };
    walkSyntax(root, (node) => {
      if (node.kind === 'variables') for (const { name } of node.variables) declared.add(name);
      if (node.kind === 'method') for (const { name } of node.parameters ?? []) declared.add(name);
      if (!('start' in node) || node.start < from) return;
      if (node.kind === 'throw') effects.throws = true;
      else if (node.kind === 'assign') noteWrite(node.target);
      else if (node.kind === 'step') noteWrite(node.operand);
      else if (node.kind === 'call') noteCall(node);
    });
    for (const name of declared) for (const set of [assigned, changed]) set.delete(name);
    effects.steers ||= effects.throws;
    return effects;
  }
}
