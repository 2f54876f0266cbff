import type { Call, CatchClause, Code, Problem, Production, Terminal } from '@jjlab/grammar';
import type { GrammarSource, Missing, Settings } from '@jjlab/model';
import type { CheckedGrammar } from './check';
import type { Hole, Snippet } from './snippet';

// What lowering needs from the language of a grammar's embedded code. Every snippet is code for the generated module,
// in which `jj` is the runtime and `this` is the parser or the token manager. Nothing reads a snippet's text, so what
// must be known of the code comes as a fact beside it.

/** What the program that uses a parser would decide, with the further source files. */
export type HostSettings = Settings &
  Pick<GrammarSource, 'files' | 'sourcePath' | 'resources' | 'grammarOptions'> & {
    /** Only `main` will run, as on a JVM. */
    runsAlone?: boolean;
  };

export interface EmbeddingContext {
  checked: CheckedGrammar;
  host: HostSettings;
  /** True for a TypeScript module; false for a script that is run at once, which takes no type annotations. */
  typed: boolean;
  /** JJTree's node names, indexed by id. */
  nodeNames: readonly string[];
}

export type ActionLanguage = (context: EmbeddingContext) => Embedding;

/** Gives an expression that says whether the input fits what a condition guards, for one that cannot be worked out. */
export type Guess<H extends Hole = never> = () => Snippet<H>;

export interface LexicalAction {
  code: Snippet;
  /** Whether it uses the variable `matchedToken`. */
  usesToken: boolean;
}

export interface Embedding {
  /** Called for each production in turn. */
  production(production: Production): ProductionCode;
  /** A condition that a scan meets, away from its production's variables. */
  scanCondition(condition: Code, guess: Guess): Snippet;
  /** Whether such a condition surely changes nothing, so that a scan need not ask it twice at one token. */
  onlyReads(condition: Code): boolean;
  lexicalAction(action: Code): LexicalAction;
  /** Called last. */
  finish(): ModuleParts;
}

/** The code of one production. Lowering asks for the pieces in the order in which they are written. */
export interface ProductionCode {
  /** What follows the method's name: the parameters in parentheses, and the result type. */
  signature: Snippet;
  /** Whether it is an error to end without `return`. */
  mustReturn: boolean;
  /** Runs `lower` for a block. What is declared inside ends with it. */
  scope(lower: () => void): void;
  /** `declares` asks for a new block from here to the end of the current one. */
  statements(code: Code): { code: Snippet; declares: boolean };
  condition<H extends Hole>(code: Code, guess: Guess<H>): Snippet<H>;
  /** The count or the condition of a node annotation. `complete` puts a `>` before it, unless the language has done so. */
  nodeRule(code: Code, complete: (rule: Snippet) => Snippet): Snippet;
  /**
   * A statement. `invoke` gives the expression that calls the production with these arguments. It cannot stand in a
   * nested function, where the language calls the method of `methodNameOf` itself.
   */
  call<H extends Hole>(call: Call, invoke: (args: Snippet) => H): Snippet<H>;
  /** A statement, given the expression that consumes the token. */
  assignToken<H extends Hole>(terminal: Terminal, target: Code, consume: H): Snippet<H>;
  /** How to handle the exception in the variable `error`. Without a `test` the clause takes all. */
  catchClause(clause: CatchClause, error: string): { test?: Snippet; code: Snippet };
  newNode(name: string, id: string): Snippet;
  /** A statement that calls a hook of NODE_SCOPE_HOOK on `jjtThis`. */
  nodeHook(hook: 'jjtreeOpenNodeScope' | 'jjtreeCloseNodeScope', nodeName: string): Snippet;
}

export interface OwnClass {
  /** An expression that makes an instance from `input`. */
  creation: Snippet;
  /** The TypeScript types of the instance and of `input`. */
  type: string;
  input: string;
}

/** `position` is that of its first use, in the `FileSet`. */
export type MissingCode = Missing & { position: number };

/** `start` and `end` are positions in the `FileSet`. The names are those of a stack trace, as `a.B$C` and `<init>`. */
export interface MethodSpan {
  className: string;
  name: string;
  start: number;
  end: number;
}

export interface ModuleParts {
  problems: Problem[];
  /** All the missing code that the parser can reach, by the cause that the code gives to `assume` and `skip`. */
  missing?: ReadonlyMap<string, MissingCode>;
  /** The Java methods behind the origins, for stack traces. One may lie within another. */
  methods?: readonly MethodSpan[];
  /** The class of the grammar's own `main`, where the settings do not run one. */
  main?: string;
  /** The further files that the code needed. */
  usedFiles?: readonly string[];
  /** Whether the code asks `jj_rescans` for JavaCC's own list of the tokens that were expected. */
  rescans?: boolean;
  /** Comments that must open the module. */
  pragmas?: string;
  /** The runtime's exports that the code uses by their bare names. */
  runtimeNames?: readonly string[];
  /** Before and after the two classes. */
  prelude?: Snippet;
  epilogue?: Snippet;
  /** In a script they include `jj_start(name, method)`, which calls a production as the start and gives its value. */
  parserMembers?: Snippet;
  tokenManagerMembers?: Snippet;
  /** The classes that the settings name. A language without `ownStream` has seen to the stream in the members. */
  ownStream?: OwnClass;
  ownTokenManager?: OwnClass;
  /** The TypeScript type of JJTree's nodes, if it is not SimpleNode. */
  nodeType?: string;
  /** Whether a run can leave something behind outside the parser, so that the next needs a fresh module. */
  hasModuleState: boolean;
  /** For a module: the names that the code uses of the language's support library, which it knows as `$`. */
  libraryNames?: readonly string[];
  /** Turns the body of a script into plain JavaScript, line for line. There `jj_host` is a `ScriptHost`. */
  toScript?: (body: string) => string;
}

/** In a deep parser, a call under way. It yields each call that it makes, and gets back that one's result. */
export type DeepCall = Generator<DeepCall, unknown, unknown>;

/** What a script gets from the program that runs it. */
export interface ScriptHost {
  console: Pick<Console, 'log' | 'info' | 'warn' | 'error' | 'debug'>;
  /** Whether the settings name `main` or `entry`. */
  isLaunched?: boolean;
  write(text: string): void;
  require(specifier: string): unknown;
  descend(call: DeepCall): unknown;
  /** Notes that the result rests on code that was not run. `position` is that of a `FileSet`. */
  assume(position: number, message: string, cause: string): void;
  /** Notes that the run has reached missing code, and has gone on without it. */
  skip(position: number, cause: string): void;
  /** The Java methods that were under way when the error was made, the innermost first. */
  framesOf(error: Error): { className: string; name: string; file: string; line: number }[];
}
