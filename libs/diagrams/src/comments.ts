import type { Grammar, Span } from '@jjlab/grammar';
import { withoutControls } from './spelling';

/** Line comments that follow one another count as one. */
const COMMENT = /\/\*[^]*?\*\/|\/\/.*(?:\r?\n[ \t]*\/\/.*)*/g;
const COMMENT_ON_SAME_LINE = /[ \t]*(\/\/.*|\/\*.*?\*\/(?=[ \t]*$))/my;
const LEADING_COMMENTS = /^(?:\s|\/\*[^]*?\*\/|\/\/.*)*/;

/** The prose of a comment: no delimiters, no margin of stars, no ruled lines and no common indentation. */
function proseOf(comment: string): string {
  const isBlock = comment.startsWith('/*');
  const body = isBlock ? comment.slice(2, -2).replace(/^\*+/, '') : comment;
  const lines = body.split(/\r\n?|\n/).map((line, index) => {
    const bare = !isBlock ? line.replace(/^\s*\/+/, '') : index > 0 ? line.replace(/^\s*\*+/, '') : line;
    const text = withoutControls(bare).replaceAll('\t', '    ').trimEnd();
    return /^[\s*=/#_~+-]*$/.test(text) ? '' : text.replace(/(?<![\s*])\s+\*+$/, '');
  });
  // The first line of a block has no margin to compare.
  const measured = lines.slice(isBlock ? 1 : 0).filter((line) => line !== '');
  const margin = measured.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines
    .map((line, index) => (isBlock && index === 0 ? line : line.slice(margin)))
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

function commentsIn(text: string): string[] {
  return (text.match(COMMENT) ?? []).map(proseOf).filter((prose) => prose !== '');
}

/** Hands out each comment between definitions once. The definitions must be asked about in file order. */
export class Comments {
  private position = 0;

  constructor(private readonly grammar: Grammar) {}

  /** Those that open the file. */
  leading(): string[] {
    const [text = ''] = LEADING_COMMENTS.exec(this.grammar.text) ?? [];
    this.position = text.length;
    return commentsIn(text);
  }

  /** Those since the last definition, or since the class or the token manager's declarations. */
  before(offset: number): string[] {
    const { text, parserCode, tokenManagerCode } = this.grammar;
    const codeEnds = [parserCode?.end ?? 0, tokenManagerCode?.end ?? 0].filter((end) => end <= offset);
    const found = commentsIn(text.slice(Math.max(this.position, ...codeEnds), offset));
    this.position = offset;
    return found;
  }

  /** Those before a definition, and one that ends its last line. */
  around({ start, end }: Span): string[] {
    const before = this.before(start);
    COMMENT_ON_SAME_LINE.lastIndex = end;
    const [after = ''] = COMMENT_ON_SAME_LINE.exec(this.grammar.text) ?? [];
    this.position = end + after.length;
    return [...before, ...commentsIn(after)];
  }

  skipTo(offset: number): void {
    this.position = Math.max(this.position, offset);
  }
}
