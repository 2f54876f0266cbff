import { LineIndex } from '@jjlab/charstream';
import { methodNameOf, nameOf, type ScriptHost } from '@jjlab/compiler';
import type { Failure, ParseResult, Token, TokensResult } from '@jjlab/model';
import { describeToken, LimitError, placeOfToken } from '@jjlab/runtime';
import type { Artifact, Launch } from './artifact';
import { failureOf, inputErrorBehind, isStackOverflow } from './failure';
import { LaunchWatch, watchProductions } from './launch-watch';
import { LoadedScript } from './loaded-script';
import type { RunInput } from './machine/memory-machine';
import { plainAst, PlainTree, replayTree, type TreeSink, withoutRoot } from './plain-trees';
import { plainValue } from './plain-value';
import type { RunLog } from './run-log';
import { type GeneratedParser, type Host, Script } from './script';
import { explainShadowing } from './shadowed-token';
import { withLongStacks } from './stack-lines';

/** Each run starts from fresh state, static fields included. */
export interface Runner {
  tokens(input: string): TokensResult;
  /** Throws if there is no such production. From the usual start, it goes through `main` or `entry` if one is set. */
  parse(input: string, start?: string, options?: ParseOptions): ParseResult;
}

interface ParseOptions {
  /** A sink gets the tree in place of the result. */
  tree?: boolean | TreeSink;
  /** Runs that are given the same object share one parser, which `ReInit` starts on each input. Its fields stay. */
  reuse?: { parser?: GeneratedParser };
}

/** What a mode adds to a run. */
interface Hooks {
  extendHost?: (host: ScriptHost) => ScriptHost;
  /** Called just before a run makes its parser or is launched, and again if it starts anew. */
  beforeStart?: (isLaunched: boolean) => void;
  /** Called whenever `main` or `entry` calls a production. */
  onCall?: (parser: GeneratedParser) => void;
}

/** What one attempt at a run has come to. */
interface Attempt {
  parser?: GeneratedParser;
  error?: Failure;
}

export class ScriptRunner implements Runner {
  private readonly loaded: LoadedScript;
  private readonly log: RunLog;
  private readonly tokenNames: string[];
  private readonly productions: Set<string>;
  private deepScript: Script | undefined;
  /** Set while `main` or `entry` runs. */
  private watch: LaunchWatch | undefined;

  /** Runs the grammar's top-level code. Throws `LoadError`. */
  constructor(
    private readonly artifact: Artifact,
    private readonly host: Host,
    private readonly hooks: Hooks = {},
  ) {
    const { grammar, launch } = artifact;
    this.tokenNames = grammar.tokens.kinds.map(nameOf);
    this.productions = new Set(grammar.productions.map(({ name }) => name.text));
    this.loaded = new LoadedScript(artifact, host, hooks.extendHost, (parserClass) => {
      if (launch) watchProductions(parserClass, [...this.productions].map(methodNameOf), () => this.watch);
    });
    this.log = this.loaded.log;
  }

  tokens(input: string): TokensResult {
    const tokens: Token[] = [];
    // Only actions that give text back can make more tokens than this.
    const limit = input.length * 4 + 100_000;
    const { error } = this.run(input, undefined, (parser) => {
      parser.jj_tree = null;
      tokens.length = 0;
      while (tokens.at(-1)?.kind !== 0) {
        if (tokens.length === limit) throw new LimitError(`The input gave ${limit} tokens and did not end`);
        tokens.push(describeToken(parser.getNextToken(), this.tokenNames));
      }
    });
    return { tokens, ...(error && { error }), ...this.log.gaps };
  }

  parse(input: string, start = this.artifact.start, { tree = true, reuse }: ParseOptions = {}): ParseResult {
    if (start === undefined) throw new RangeError('The grammar has no production to start from.');
    if (!this.productions.has(start)) throw new RangeError(`No production is named ${start}.`);
    const { launch } = this.artifact;
    if (launch && start === this.artifact.start) return this.launch(input, launch, tree);
    let value: unknown;
    let recorder: GeneratedParser['jj_tree'] | undefined;
    const { parser, error } = this.run(input, reuse, (parser) => {
      if (!tree) parser.jj_tree = null;
      recorder = parser.jj_tree;
      const call = (): unknown => plainValue(parser.jj_start(start, methodNameOf(start)));
      value = this.artifact.repeats ? repeat(parser, call) : call();
    });
    const plain = new PlainTree(this.tokenNames);
    const rootName = this.artifact.repeats ? `${start}*` : undefined;
    if (recorder && tree) replayTree(recorder, this.tokenNames, rootName, tree === true ? plain : tree);
    const unread = parser && !error ? findUnread(parser, input) : undefined;
    // This runs the grammar's `toString`, so it comes before the log is read.
    const ast = parser?.jjtree && this.artifact.grammar.jjtree ? plainAst(parser.jjtree.nodes) : undefined;
    return {
      ok: !error,
      ...(plain.root && { tree: plain.root }),
      ...(ast && { ast }),
      ...(value !== undefined && { value }),
      output: this.log.output,
      ...(error && { error }),
      ...(unread && { unread }),
      ...this.log.gaps,
    };
  }

  /** Goes through the project's own way in. */
  private launch(input: string, launch: Launch, tree: boolean | TreeSink): ParseResult {
    const { machine } = this.log;
    let watch = new LaunchWatch(input, false);
    let value: unknown;
    const given = { stdin: input, files: launch.inputFile ? { [launch.inputFile]: input } : {} };
    const { error: ending } = this.attempt(launch.way === 'main' ? given : {}, (script, attempt) => {
      const parserClass = this.loaded.classOf(script);
      this.hooks.beforeStart?.(true);
      this.watch = watch = new LaunchWatch(input, tree !== false, (parser) => {
        attempt.parser = parser;
        this.hooks.onCall?.(parser);
      });
      try {
        value = plainValue(parserClass.jj_launch?.(launch.way === 'main' ? [...launch.arguments] : input));
      } catch (thrown) {
        if (machine.exitStatus === 0) return;
        if (machine.exitStatus === undefined && !isStackOverflow(thrown)) parserClass.jj_report?.(thrown);
        // A program often wraps the parser's error in one of its own, or prints it and exits.
        throw thrown instanceof LimitError ? thrown : (inputErrorBehind(thrown) ?? watch.rejection ?? thrown);
      } finally {
        this.watch = undefined;
      }
    });
    const { parser, rejection, calls } = watch;
    const failure = ending ?? (rejection && this.failureOf(rejection, parser, this.loaded.script));
    const plain = new PlainTree(this.tokenNames);
    if (watch.tree) {
      const sink = typeof tree === 'object' ? tree : plain;
      replayTree(watch.tree, this.tokenNames, launch.way, calls === 1 ? withoutRoot(sink) : sink);
    }
    const unread =
      parser && !failure && calls === 1 && watch.readsWhole ? findUnread(parser, input) : undefined;
    const ast = parser && this.artifact.grammar.jjtree ? plainAst([...watch.nodes]) : undefined;
    return {
      ok: !failure,
      ...(plain.root && { tree: plain.root }),
      ...(ast && { ast }),
      ...(value !== undefined && { value }),
      ...(launch.way === 'main'
        ? {
            output: machine.output.text(1),
            errorOutput: machine.output.text(2),
            status: machine.exitStatus ?? (ending ? 1 : 0),
          }
        : { output: this.log.output }),
      ...(failure && { error: watch.placed(failure) }),
      ...(unread && { unread }),
      ...this.log.gaps,
    };
  }

  private deepen(): Script | undefined {
    const artifact = this.deepScript ? undefined : this.host.deepen?.();
    return (this.deepScript ??= artifact && new Script(artifact, this.host));
  }

  /** With a parser that the host makes. */
  private run(input: string, reuse: ParseOptions['reuse'], work: (parser: GeneratedParser) => void): Attempt {
    return this.attempt({}, (script, attempt) => {
      const kept = script === this.loaded.script ? reuse : undefined;
      kept?.parser?.ReInit(input);
      attempt.parser = kept?.parser ?? this.newParser(script, input);
      if (kept) kept.parser = attempt.parser;
      work(attempt.parser);
    });
  }

  private newParser(script: Script, input: string): GeneratedParser {
    const parserClass = this.loaded.classOf(script);
    this.hooks.beforeStart?.(false);
    return new parserClass(input);
  }

  /** If the stack overflows, the work is done again with the deep script. */
  private attempt(
    given: RunInput,
    work: (script: Script, attempt: Attempt) => void,
    script = this.loaded.script,
  ): Attempt {
    this.log.clear(given);
    this.log.script = script;
    const attempt: Attempt = {};
    try {
      if (this.artifact.methods.length > 0) withLongStacks(() => work(script, attempt));
      else work(script, attempt);
      return attempt;
    } catch (thrown) {
      const deep = script === this.loaded.script && isStackOverflow(thrown) && this.deepen();
      if (deep) return this.attempt(given, work, deep);
      return { ...attempt, error: this.failureOf(thrown, attempt.parser, script) };
    }
  }

  private failureOf(thrown: unknown, parser: GeneratedParser | undefined, script: Script): Failure {
    const here = parser?.token?.beginLine ? placeOfToken(parser.token) : undefined;
    const failure = failureOf(thrown, here, this.loaded.traceOf(thrown, script));
    return explainShadowing(failure, thrown, this.artifact.grammar.tokens.kinds);
  }
}

/** Gives the last value. A call that consumes nothing ends the repetition. */
function repeat(parser: GeneratedParser, call: () => unknown): unknown {
  // One node holds all the calls. It is never closed, and so reaches to the end.
  parser.jj_tree?.open(0);
  for (;;) {
    const before = parser.token;
    const value = call();
    if (parser.token === before || parser.token.kind === 0 || parser.getToken(1).kind === 0) return value;
  }
}

/** Looks only at tokens that have been read, since reading one more could fail or run an action. */
function findUnread({ token, token_source }: GeneratedParser, input: string): ParseResult['unread'] {
  const hasEnded = token.next ? token.next.kind === 0 : token.kind === 0 && token.jj_source !== null;
  // An action may have taken text from the stream itself.
  const taken = Math.max(token.endOffset, token_source.input_stream?.getEndOffset?.() ?? 0);
  const from = token.next?.endOffset ? token.next.beginOffset : taken;
  // A token manager of the grammar's own need not say where its tokens are.
  if (from === 0 && !token_source.input_stream) return undefined;
  const rest = input.slice(from);
  if (hasEnded || rest.trim() === '') return undefined;
  const offset = input.length - rest.trimStart().length;
  const lines = new LineIndex(input);
  return { offset, length: rest.trim().length, line: lines.lineAt(offset), column: lines.columnAt(offset) };
}
