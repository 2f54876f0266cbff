// Unlike the services for a grammar, this runs the grammar's parser, and so its code.
import { describeKind, type KindSet, kindsIn } from '@jjlab/compiler';
import type { Runner, Tracer } from '@jjlab/engine';
import type { GrammarSource, Step } from '@jjlab/model';
import { GrammarDocument } from '../document';
import { onOneLine } from '../words';
import { TokenTexts } from './token-texts';

/** Steps are recorded from so many characters before the caret. A scan that starts earlier is missed. */
const RECORDED = 20_000;
const WORD_CHAR = /[\p{L}\p{N}_$]/u;

export interface NextToken {
  /** The text, or for a token without a fixed one, its name. */
  label: string;
  detail: string;
  text: string;
  /** The text is only an example, to be typed over. */
  isSample: boolean;
  /** The offset from which it replaces the input up to the caret. */
  from: number;
}

export class InputCompleter {
  private readonly document: GrammarDocument;
  private readonly texts: TokenTexts;

  constructor(
    source: GrammarSource,
    private readonly runner: Runner,
    private readonly tracer: Tracer,
  ) {
    this.document = new GrammarDocument(source);
    this.texts = new TokenTexts(this.document.analysis.tokens.labels);
  }

  /** `input` is the text before the caret. First come the tokens that finish a half-typed one. */
  complete(input: string, start?: string): NextToken[] {
    const from = this.startOfTyped(input);
    const typed = input.slice(from).toLowerCase();
    const finishing = (typed === '' ? [] : this.offers(input.slice(0, from), start)).filter(
      ({ text, isSample }) => !isSample && text.toLowerCase().startsWith(typed) && text !== input.slice(from),
    );
    const following = this.offers(input, start).flatMap((offer) => {
      if (!WORD_CHAR.test(input.slice(-1)) || !WORD_CHAR.test(offer.text.charAt(0))) return offer;
      // A word needs a space after another, and is not what is wanted while that one can be finished.
      return finishing.length > 0 ? [] : { ...offer, text: ` ${offer.text}` };
    });
    return [...finishing, ...following];
  }

  /** Where the token starts that the caret ends, or the text that makes no token yet. */
  private startOfTyped(input: string): number {
    const { tokens, error } = this.runner.tokens(input);
    const last = tokens.findLast(({ kind }) => kind !== 0);
    const end = last ? last.offset + last.length : 0;
    if (!error) return last && end === input.length ? last.offset : input.length;
    // What was read as a token may be the first part of a longer one.
    const from = Math.max(end, input.length - /\S*$/.exec(input.slice(-200))![0].length);
    return last && from === end && WORD_CHAR.test(input[end - 1]) && WORD_CHAR.test(input.charAt(end))
      ? last.offset
      : from;
  }

  private offers(input: string, start: string | undefined): NextToken[] {
    const { document, texts } = this;
    const from = input.length;
    return kindsIn(this.kindsAfter(input, start)).flatMap((kind): NextToken[] => {
      const token = document.analysis.tokens.kinds[kind];
      if (!token?.regex) return [];
      const detail = token.label === undefined ? '' : `<${token.label}>`;
      const fixed = texts.all(token.regex)?.filter((text) => text !== '');
      if (fixed)
        return fixed.map((text) => ({
          label: /^\s|\s$|\p{Cc}/u.test(text) ? JSON.stringify(text) : text,
          detail,
          text,
          isSample: false,
          from,
        }));
      const text = texts.sample(token.regex);
      const pattern = onOneLine(document.slice(token.regex));
      return [
        { label: detail ? describeKind(token) : `<${pattern}>`, detail: pattern, text, isSample: true, from },
      ];
    });
  }

  /**
   * All that the parser would compare the next token with. The expected tokens of a syntax error would not do: they
   * lack what a lookahead wants, and an input that may end here has no error.
   */
  private kindsAfter(input: string, start: string | undefined): KindSet {
    const trace = this.tracer.trace(input, { start, from: Math.max(0, input.length - RECORDED) });
    let kinds = 0n;
    for (const step of trace.steps({
      detail: 'scans',
      range: { start: input.length - 1, end: input.length + 1 },
    })) {
      if (step.token?.name !== '<EOF>') continue;
      kinds |= this.kindsWantedBy(step, input);
      if (step.type === 'error') break;
    }
    return kinds;
  }

  private kindsWantedBy({ type, test, outcome, grammar, consumedTo }: Step, input: string): KindSet {
    const { analysis } = this.document;
    // A condition that saw the end may have looked past other tokens.
    const isAboutNext = test === 'token' || (test === 'semantic' && input.slice(consumedTo).trim() === '');
    if (type === 'test' ? !isAboutNext : type !== 'compare' && type !== 'error') return 0n;
    const expansion = analysis.expansionAt({ start: grammar.offset, end: grammar.offset + grammar.length });
    if (!expansion) return 0n;
    // The alternatives after one that takes the end are never tested.
    return analysis.sets.first(
      (type === 'test' && outcome === 'passed' && analysis.choiceOf(expansion)) || expansion,
    );
  }
}
