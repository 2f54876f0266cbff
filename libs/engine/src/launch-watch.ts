import { type AbstractCharStream, isDirect, LineIndex } from '@jjlab/charstream';
import type { Failure } from '@jjlab/model';
import {
  InputError,
  LimitError,
  type ParserTables,
  type SimpleNode,
  type TreeRecorder,
} from '@jjlab/runtime';
import type { GeneratedParser, ParserClass } from './script';

/** What a stream asks a Reader for at a time. */
const FIRST_PIECE = 4096;

type Production = (this: GeneratedParser, ...args: unknown[]) => unknown;

/** Makes each call of a production that no other one is under way for go through the watch of the present run. */
export function watchProductions(
  parserClass: ParserClass,
  methods: readonly string[],
  watchOf: () => LaunchWatch | undefined,
): void {
  const prototype = parserClass.prototype as Record<string, Production>;
  for (const method of methods) {
    const production = prototype[method];
    prototype[method] = function (...args) {
      const watch = watchOf();
      return watch?.isIdle
        ? watch.call(this, () => production.apply(this, args))
        : production.apply(this, args);
    };
  }
}

/** What the parsers of one run of `main` or `entry` do. The program may make many, and give each a piece of the input. */
export class LaunchWatch {
  isIdle = true;
  calls = 0;
  /** The one that was called last. */
  parser: GeneratedParser | undefined;
  /** Holds all calls under one root. */
  tree: TreeRecorder | undefined;
  readonly nodes = new Set<SimpleNode>();
  /** What the parser has rejected, by where its text begins. A program may try the same text again in another way. */
  private readonly rejections = new Map<number, InputError>();
  private readonly streams = new WeakSet<object>();
  /** The last piece that was found in the input. */
  private piece = { start: 0, text: '' };

  constructor(
    private readonly input: string,
    private readonly hasTree: boolean,
    private readonly onCall?: (parser: GeneratedParser) => void,
  ) {}

  /** The first syntax or lexical error that no later attempt has overcome, whether or not the program caught it. */
  get rejection(): InputError | undefined {
    return [...this.rejections.values()].at(0);
  }

  /** Whether the parser was given the input itself, and not a piece of it or another text. */
  get readsWhole(): boolean {
    return this.piece.start === 0 && this.piece.text.length >= Math.min(this.input.length, FIRST_PIECE);
  }

  call(parser: GeneratedParser, production: () => unknown): unknown {
    this.begin(parser);
    const isFirstOfText = parser.token.jj_end === 0;
    try {
      const value = production();
      if (isFirstOfText) this.rejections.delete(this.piece.start);
      return value;
    } catch (thrown) {
      const isRejection = thrown instanceof InputError && !(thrown instanceof LimitError);
      if (isRejection && (isFirstOfText || !this.rejections.has(this.piece.start)))
        this.rejections.set(this.piece.start, thrown);
      throw thrown;
    } finally {
      this.isIdle = true;
      for (const node of parser.jjtree?.nodes ?? []) this.nodes.add(node);
    }
  }

  /** The parser counts lines in its piece, and a failure in the whole input. */
  placed(failure: Failure): Failure {
    if (this.piece.start === 0 || failure.offset > this.input.length) return failure;
    const lines = new LineIndex(this.input);
    const at = failure.length === 0 ? Math.max(0, failure.offset - 1) : failure.offset;
    return { ...failure, line: lines.lineAt(at), column: lines.columnAt(at) };
  }

  private begin(parser: GeneratedParser): void {
    this.isIdle = false;
    this.calls++;
    this.parser = parser;
    if (this.hasTree && !this.tree)
      (this.tree = (parser as unknown as { jj_tables: ParserTables }).jj_tables.newTree?.())?.open(0);
    parser.jj_tree = this.tree ?? null;
    const stream = parser.token_source?.input_stream;
    if (stream && isDirect(stream) && !this.streams.has(stream)) this.follow(stream);
    this.onCall?.(parser);
  }

  /** Gives the stream's tokens their offsets in the whole input. The program sees only lines and columns. */
  private follow(stream: AbstractCharStream): void {
    this.streams.add(stream);
    const fill = stream.jj_fill.bind(stream);
    stream.jj_fill = () => {
      const isFirst = stream.jj_source.text === '';
      const hasMore = fill();
      if (isFirst && hasMore) this.locate(stream);
      return hasMore;
    };
    if (stream.jj_source.text !== '' && stream.jj_source.start === 0) this.locate(stream);
  }

  private locate({ jj_source: source }: AbstractCharStream): void {
    const { input, piece } = this;
    const next = input.indexOf(source.text, piece.start + piece.text.length);
    const start = next >= 0 ? next : input.indexOf(source.text, piece.start);
    if (start < 0) return;
    this.piece = { start, text: source.text };
    Object.assign(source, { start });
  }
}
