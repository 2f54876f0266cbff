import { LineIndex } from '@jjlab/charstream';
import { methodNameOf, nameOf, type ScriptHost } from '@jjlab/compiler';
import { FileSet } from '@jjlab/grammar';
import { bareNameOf, type Failure, type ParseResult, type Token, type TokensResult } from '@jjlab/model';
import { describeToken, type InputPlace, LimitError, placeOfToken } from '@jjlab/runtime';
import type { Artifact } from './artifact';
import { failureOf, isStackOverflow } from './failure';
import { JavaFrames } from './java-frames';
import { LoadError } from './load-error';
import { plainAst, PlainTree, replayTree, type TreeSink } from './plain-trees';
import { plainValue } from './plain-value';
import { RunLog } from './run-log';
import { type GeneratedParser, type Host, type ParserClass, Script } from './script';
import { explainShadowing } from './shadowed-token';
import { withLongStacks } from './stack-lines';

/** Each run starts from fresh state, static fields included. */
export interface Runner {
  tokens(input: string): TokensResult;
  /** Throws if there is no such production. */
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
  /** Called just before the parser of a run is made, and again if the run starts anew. */
  beforeStart?: () => void;
}

const INPUT_START: InputPlace = { line: 1, column: 1, offset: 0, length: 0 };

export class ScriptRunner implements Runner {
  private readonly files: FileSet;
  private readonly log: RunLog;
  private readonly frames: JavaFrames;
  private readonly tokenNames: string[];
  private readonly productions: Set<string>;
  private readonly script: Script;
  private deepScript: Script | undefined;
  private readonly classes = new Map<Script, ParserClass>();

  /** Runs the grammar's top-level code. Throws `LoadError`. */
  constructor(
    private readonly artifact: Artifact,
    private readonly host: Host,
    private readonly hooks: Hooks = {},
  ) {
    const { grammar, files, methods } = artifact;
    this.files = new FileSet({ grammar: grammar.text, files });
    this.tokenNames = grammar.tokens.kinds.map(nameOf);
    this.productions = new Set(grammar.productions.map(({ name }) => name.text));
    this.log = new RunLog(this.files, artifact, host);
    this.frames = new JavaFrames(methods, this.files);
    this.script = new Script(artifact, host);
    try {
      this.loadClass(this.script);
      this.log.keepGaps();
    } catch (thrown) {
      const { message } = failureOf(thrown, INPUT_START);
      throw new LoadError(
        `The grammar's code cannot be loaded: ${message}`,
        this.script.originsOf(thrown).at(0),
      );
    }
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

  private loadClass(script: Script): ParserClass {
    const framesOf: ScriptHost['framesOf'] = (error) =>
      this.frames.at(script.originsOf(error)).map(({ className, method, file, line }) => ({
        className,
        name: method,
        file: bareNameOf(file ?? this.artifact.fileName),
        line,
      }));
    const host = this.log.hostWith(framesOf, this.host.require);
    const loaded = script.load(this.hooks.extendHost?.(host) ?? host);
    this.classes.set(script, loaded);
    return loaded;
  }

  private newParser(script: Script, input: string): GeneratedParser {
    // A class that is kept stays optimised from run to run.
    const parserClass = (!this.artifact.hasModuleState && this.classes.get(script)) || this.loadClass(script);
    parserClass.jj_reset?.();
    this.hooks.beforeStart?.();
    return new parserClass(input);
  }

  private deepen(): Script | undefined {
    const artifact = this.deepScript ? undefined : this.host.deepen?.();
    return (this.deepScript ??= artifact && new Script(artifact, this.host));
  }

  /** If the stack overflows, the work is done again with the deep script. */
  private run(
    input: string,
    reuse: ParseOptions['reuse'],
    work: (parser: GeneratedParser) => void,
    script = this.script,
  ): { parser?: GeneratedParser; error?: Failure } {
    this.log.clear();
    this.log.script = script;
    let parser: GeneratedParser | undefined;
    const begin = (): void => {
      reuse?.parser?.ReInit(input);
      parser = reuse?.parser ?? this.newParser(script, input);
      if (reuse) reuse.parser = parser;
      work(parser);
    };
    try {
      if (this.artifact.methods.length > 0) withLongStacks(begin);
      else begin();
      return { parser };
    } catch (thrown) {
      const deep = script === this.script && isStackOverflow(thrown) && this.deepen();
      if (deep) return this.run(input, undefined, work, deep);
      const origins = script.originsOf(thrown);
      const stack = this.frames.at(origins);
      const trace = {
        ...(origins.length > 0 && { thrownAt: this.files.placeAt(origins[0]) }),
        ...(stack.length > 0 && { stack }),
      };
      const here = parser?.token?.beginLine ? placeOfToken(parser.token) : INPUT_START;
      const { kinds } = this.artifact.grammar.tokens;
      return { parser, error: explainShadowing(failureOf(thrown, here, trace), thrown, kinds) };
    }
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
