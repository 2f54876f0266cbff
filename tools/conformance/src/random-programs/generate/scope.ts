import type { Dice } from '../../generate/dice';
import { type Code, java } from './code';
import type { Class, Type } from './types';

const AWKWARD =
  'constructor prototype name length function $ $0 arguments eval let await async undefined typeof delete in with export __proto__ hasOwnProperty then call caller debugger of self'.split(
    ' ',
  );
const AWKWARD_CLASSES =
  'Array Symbol Promise JSON WeakRef RegExp BigInt Reflect Proxy Infinity TypeError Int32Array'.split(' ');

/** The places where generating recurs. The files below them get here through their scope, and so import one way. */
export interface Writer {
  exact(scope: Scope, type: Type): Code;
  effect(scope: Scope): Code;
  block(scope: Scope, ending?: Ending, most?: number): Code;
  anonymousClass(scope: Scope, base: Type): Code;
}

/** The last code of a block, which sees the variables that the block declares. */
export type Ending = (scope: Scope) => Code;

/** What all the code of one program shares. */
export class World {
  readonly classes: Class[] = [];
  readonly exceptions: Class[] = [];
  /** Each makes a call of some overloaded methods, which gives a String. */
  readonly overloads: ((scope: Scope) => Code | undefined)[] = [];
  private count = 0;
  private readonly unused = { variable: [...AWKWARD], method: [...AWKWARD], class: [...AWKWARD_CLASSES] };

  /** A tame program is not meant to throw. */
  constructor(
    readonly writer: Writer,
    readonly dice: Dice,
    readonly isTame: boolean,
  ) {}

  next(): number {
    return ++this.count;
  }

  /** No name is given twice, but a variable and a method may get the same. */
  name(kind: 'variable' | 'method' | 'class', prefix: string): string {
    const unused = this.unused[kind];
    if (unused.length === 0 || !this.dice.percent(kind === 'variable' ? 15 : 30)) return prefix + this.next();
    return unused.splice(this.dice.below(Math.min(unused.length, this.dice.pick([5, 30]))), 1)[0];
  }
}

export interface Local {
  name: string;
  type: Type;
  /** Only such a variable is assigned, and only the others are captured. */
  isMutable?: boolean;
  isConstant?: boolean;
}

export interface Scope {
  world: World;
  dice: Dice;
  file: { packageName: string };
  /** The classes around the code, the innermost first, and those among them that have a `this` here. */
  enclosing: Class[];
  selves: Class[];
  locals: Local[];
  localClasses: Class[];
  variables: Type[];
  rank: number;
  /** How deep expressions, and blocks, may still nest. */
  depth: number;
  nesting: number;
  /** The statements that the method runs so far, and how often the loops around run this code. */
  spent: { cost: number };
  repeats: number;
  /** The `break` and `continue` statements that are allowed. */
  jumps: string[];
  result?: Type;
  /** The checked exceptions that are caught. */
  checked: Class[];
}

export function fileScope(world: World, packageName: string): Scope {
  const empty = {
    enclosing: [],
    selves: [],
    locals: [],
    localClasses: [],
    variables: [],
    jumps: [],
    checked: [],
  };
  const limits = { rank: Infinity, depth: 2, nesting: 3, spent: { cost: 0 }, repeats: 1 };
  return { world, dice: world.dice, file: { packageName }, ...empty, ...limits };
}

/** An expression whose static type is this type, wherever it stands. */
export const exact = (scope: Scope, type: Type): Code => scope.world.writer.exact(scope, type);

/** An expression that can be a statement. */
export const effect = (scope: Scope): Code => scope.world.writer.effect(scope);

/** The statements of a block, without its braces. */
export const block = (scope: Scope, ending?: Ending, most?: number): Code =>
  scope.world.writer.block(scope, ending, most);

export const braced = (scope: Scope): Code => java`{\n${block(scope)}}`;

/** The body of an anonymous class. */
export const anonymousClass = (scope: Scope, base: Type): Code =>
  scope.world.writer.anonymousClass(scope, base);

export const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth - 1 });

export const withLocals = (scope: Scope, ...locals: Local[]): Scope => ({
  ...scope,
  locals: [...scope.locals, ...locals],
});

/** For code that no jump may leave. */
export const sealed = (scope: Scope): Scope => ({ ...scope, jumps: [], result: undefined });

/** For the body of a lambda or of a class. */
export const capturing = (scope: Scope): Scope => ({
  ...sealed(scope),
  locals: scope.locals.filter((it) => !it.isMutable),
  checked: [],
});

export const newLocal = ({ world, dice }: Scope, type: Type, mutablePercent = 0): Local => ({
  name: world.name('variable', 'v'),
  type,
  isMutable: dice.percent(mutablePercent),
});

/** Whether to write something that may well throw. */
export const risks = ({ world, dice }: Scope, percent: number): boolean =>
  !world.isTame && dice.percent(percent);

/** Code in a package cannot name a class that is in none. */
export const canSee = ({ file }: Scope, it: Class): boolean =>
  !file.packageName || it.file?.packageName !== '';

export const visibleClasses = (scope: Scope): Class[] => [
  ...scope.world.classes.filter((it) => canSee(scope, it)),
  ...scope.localClasses,
];

export const pickIfAny = <Item>({ dice }: Scope, items: Item[]): Item | undefined =>
  items.length > 0 ? dice.pick(items) : undefined;

/** Tries makers until one has something to give. */
export function attempt<Item>(
  { dice }: Scope,
  ...makers: [weight: number, make: () => Item | undefined][]
): Item | undefined {
  for (let tries = 0; tries < 4; tries++) {
    const made = dice.oneOf(...makers);
    if (made !== undefined) return made;
  }
  return undefined;
}
