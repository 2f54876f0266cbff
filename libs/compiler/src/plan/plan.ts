// What a parser does, between the checked grammar and its text. Lowering makes a plan, each mode is a pass from plan to
// plan, and the printer writes the last one. A `source` is the part of the grammar that something stands for.
import type {
  Action,
  Call,
  CatchClause,
  Choice,
  Code,
  Expansion,
  Guard,
  Production,
  Repetition,
  Sequence,
  Span,
  Terminal,
  Try,
} from '@jjlab/grammar';
import type { EmbeddingContext, LexicalAction, ModuleParts } from '../action-language';
import type { Decision } from '../analysis/coverage-points';
import type { KindSet } from '../analysis/kind-set';
import { js, type Snippet } from '../snippet';
import type { Site } from './sites';

/** Code with the plan's own expressions in its holes, where later passes still find them. */
export type Template = Snippet<Expression>;
export const template = js<Expression>;

export type Expression =
  /** Consumes the next token and gives it, or fails. */
  | { type: 'take'; kind: number }
  /** Calls a production. */
  | { type: 'invoke'; method: string; args: Snippet }
  /** A condition of the grammar's own. */
  | { type: 'condition'; source: Code; code: Template }
  /** Runs a `ScanTest`, and gives whether it passed. */
  | { type: 'test'; name: string }
  /** Anything else. */
  | { type: 'code'; source?: Span; code: Template }
  | Scan;

/** Tries the input from some token on, consumes nothing, and gives the runtime's type `Scan`. */
export type Scan =
  /** The token from which it starts, which is also the scan that matches nothing. */
  | { type: 'start' }
  /** Compares one token, by this method of the parser. */
  | { type: 'match'; source: Terminal; kind: number; method: string }
  /** These two call a `ScanRoutine`. */
  | { type: 'production'; source: Call; callee: Production; routine: string }
  | { type: 'repeat'; source: Repetition; routine: string }
  | { type: 'javacode'; source: Call }
  /** In a sequence: the units that lie past the limits of all scans. It does nothing. */
  | { type: 'unscanned'; source: Span }
  | { type: 'sequence'; parts: readonly Expression[] }
  | { type: 'choice'; source: Choice; alternatives: readonly Expression[] }
  | { type: 'option'; source: Repetition; body: Expression }
  /** An alternative, or the body of an option or a loop. A scan enters it without the parser's test. */
  | { type: 'branch'; source: Expansion; decision: Decision; index: number; body: Expression }
  /** Fails unless the test holds. `onlyReads` says that the test surely changes nothing. */
  | { type: 'guard'; test: Template; onlyReads: boolean; body: Expression }
  /** Goes into the body only if the next token is of these kinds. Otherwise one comparison fails. */
  | { type: 'gate'; kinds: KindSet; body: Expression }
  /** A result that an earlier scan worked out. */
  | { type: 'recalled'; code: Template };

export const START: Expression = { type: 'start' };

/** A list of steps is a scope: what a step `declares` is known to the end of its list. */
export type Step =
  | { type: 'consume'; source: Terminal; code: Template }
  | { type: 'call'; source: Call; code: Template }
  | { type: 'action'; source: Action; code: Snippet; declares: boolean }
  /** Fails unless the condition holds. */
  | { type: 'require'; source: Guard; condition: Template }
  | Decide
  /** It runs its body until a `leave` with its number, which is unique in the production. */
  | { type: 'loop'; source: Repetition; number: number; isEndless: boolean; body: readonly Step[] }
  | { type: 'leave'; loop: number }
  /** Throws the syntax error for the next token. */
  | { type: 'fail'; source: Choice }
  /** The handler knows what was thrown as `jj_error`. There is a `source` only if the grammar wrote the `try`. */
  | {
      type: 'try';
      source?: Try;
      body: readonly Step[];
      handler?: readonly Step[];
      finalizer?: readonly Step[];
    }
  /** In a handler: takes the first clause that fits, and otherwise throws again. */
  | { type: 'catch'; clauses: readonly Clause[] }
  /** Opens the scope of JJTree's node `jjtThis`. `origin` is given to the node. */
  | { type: 'open-node'; source: Span; origin?: number }
  /** Without a `condition` and `braces`, it only ends what the body declares. */
  | { type: 'block'; condition?: Snippet; braces: boolean; body: readonly Step[] }
  /** Any other statement. */
  | { type: 'code'; source?: Span; code: Template; declares?: boolean };

/**
 * Takes the first branch whose test passes. The shape is JavaCC's, since an action's `break` can tell: one-token tests
 * in a row make one `switch`, and all later tests stand in its `default`.
 */
export interface Decide {
  type: 'decide';
  source: Decision;
  /** Branches that can never be taken are left out. */
  tests: readonly DecisionTest[];
  otherwise: readonly Step[];
}

export type DecisionTest =
  | { type: 'switch'; cases: readonly { kinds: KindSet; branch: Branch }[] }
  | { type: 'if'; condition: Template; branch: Branch }
  | { type: 'always'; branch: Branch };

export interface Branch {
  source: Expansion;
  /** Its place among the decision's parts in the grammar. */
  index: number;
  body: readonly Step[];
}

export interface Clause {
  source: CatchClause;
  /** Without one it takes all, and is the last. */
  test?: Snippet;
  body: readonly Step[];
}

export interface ProductionPlan {
  source: Production;
  method: string;
  signature: Snippet;
  isGenerator?: boolean;
  /** Once `entering` has run, `leaving` runs however the body ends, and the `handler` first if it throws. */
  entering: readonly Step[];
  body: readonly Step[];
  handler?: readonly Step[];
  leaving: readonly Step[];
}

interface ScanMethod {
  name: string;
  source: Expansion;
  isGenerator?: boolean;
  scan: Expression;
}

/** The method that runs the whole scan of a decision in `production`. If it fails, `kinds` are expected. */
export interface ScanTest extends ScanMethod {
  production: Production;
  limit: number;
  kinds: KindSet;
}

/** The method that scans the body of a production, or that of a loop as often as it matches. */
export interface ScanRoutine extends ScanMethod {
  isLoop: boolean;
  entering: readonly Template[];
}

/** What passes can change in a class. */
export interface ClassPlan {
  base: string;
  fields: readonly Snippet[];
  methods: readonly Snippet[];
}

export interface Plan {
  context: EmbeddingContext;
  parts: ModuleParts;
  lexicalActions: readonly (LexicalAction & { kind: number })[];
  productions: readonly ProductionPlan[];
  tests: readonly ScanTest[];
  routines: readonly ScanRoutine[];
  /** Plain copies of the scans, which `Rescans` runs after a syntax error. Later passes leave them alone. */
  rescans?: { tests: readonly ScanRoutine[]; routines: readonly ScanRoutine[] };
  /** The units that are scanned, of each sequence that some scan reaches. */
  scannedUnits: ReadonlyMap<Sequence, readonly Expansion[]>;
  parser: ClassPlan;
  tokenManager: ClassPlan;
  /** Further members of the runtime's `ParserTables`. */
  tables: readonly string[];
  /** Further declarations, which end the module. */
  exports: readonly Snippet[];
  sites: readonly Site[];
}

export type Pass = (plan: Plan) => Plan;

export function statement(code: Template): Step {
  return { type: 'code', code };
}

export function expression(code: Template): Expression {
  return { type: 'code', code };
}

/** Adds a statement at the production's start, and one that runs however it ends. */
export function surround(production: ProductionPlan, entering: Template, leaving?: Template): ProductionPlan {
  return {
    ...production,
    entering: [...production.entering, statement(entering)],
    leaving: leaving === undefined ? production.leaving : [...production.leaving, statement(leaving)],
  };
}
