// The bodies of sections. Stored files are compared with these lines, so the layout must never change.
// No line may be blank or begin with `#`, `---` or `===`, and none holds jjlab's own wording, which may improve.
import { LineIndex } from '@jjlab/charstream';
import {
  type AstNode,
  type Diagnostic,
  type Failure,
  inGrammar,
  type Node,
  type Outline,
  type Token,
  type TokensResult,
} from '@jjlab/model';
import { quote, tokenLabel, tokenRange, treeRows } from './notation';

/** Indentation starts again after this many levels, or a deep tree would take quadratic space. */
const INDENT_LEVELS = 64;
const UNREAD_EXCERPT_LENGTH = 40;

function indent(depth: number): string {
  const rest = depth % INDENT_LEVELS;
  return (depth === rest ? '' : `${depth - rest}+ `) + '  '.repeat(rest);
}

/** A line of a tree, taken apart again. */
export function readRow(line: string): { depth: number; label: string } {
  const [margin, levels = '0', spaces = ''] = /^(?:(\d+)\+ )?( *)/.exec(line) ?? [''];
  return { depth: Number(levels) + (spaces.length >> 1), label: line.slice(margin.length) };
}

function renderToken(token: Token, positions: boolean): string {
  const image = token.kind === 0 ? '' : quote(token.image);
  return [tokenLabel(token), image, positions ? tokenRange(token) : ''].filter(Boolean).join(' ');
}

export function renderTree(tree: Node | undefined, positions: boolean): string[] {
  return Array.from(
    treeRows(tree ? [tree] : [], () => true),
    (row) =>
      indent(row.depth) +
      ('token' in row ? renderToken(row.token, positions) : row.chain.map(({ name }) => name).join(' > ')),
  );
}

/** With `input`, each node is followed by the place where it begins. */
export function renderAst(roots: AstNode[], input?: string): string[] {
  const lines = input === undefined ? undefined : new LineIndex(input);
  return [...treeRows(roots, () => false)].flatMap((row) => {
    if ('token' in row) return [];
    const { name, value, offset }: AstNode = row.chain[0] as AstNode;
    const shownValue = value === undefined ? '' : ` = ${JSON.stringify(value)}`;
    const place = lines ? ` ${lines.lineAt(offset)}:${lines.columnAt(offset)}` : '';
    return indent(row.depth) + name + shownValue + place;
  });
}

export function renderTokens({ tokens, error }: TokensResult, positions: boolean): string[] {
  const lines = tokens.flatMap((token) => [
    ...(token.special ?? []).map((special) => `special ${renderToken(special, positions)}`),
    renderToken(token, positions),
  ]);
  return error ? [...lines, ...renderError(error, false)] : lines;
}

export function renderError(
  { kind, line, column, message, expected = [] }: Failure,
  listExpected: boolean,
): string[] {
  const head = `${kind} error at ${line}:${column}`;
  if (kind === 'action') return [head, quote(message)];
  if (!listExpected) return [head];
  const names = expected.map(({ name }) =>
    name.startsWith('"') ? name : name.startsWith('<') ? '<>' : `<${name}>`,
  );
  return [head, ...names.sort().map((name) => `expected ${name}`)];
}

/** One quoted string for each line, so that trailing spaces and a missing last line end can be seen. */
export function renderOutput(output: string): string[] {
  return output === '' ? [] : output.split(/(?<=\n)/).map(quote);
}

export function renderValue(value: unknown): string[] {
  return value === undefined ? [] : JSON.stringify(value, null, 2).split('\n');
}

/** The start of the first line that the parser left unread. */
export function renderUnread(text: string): string[] {
  return [
    quote(
      text
        .trim()
        .slice(0, UNREAD_EXCERPT_LENGTH)
        .split(/[\r\n]/)[0],
    ),
  ];
}

export function renderDiagnostics(
  grammar: string,
  { diagnostics, outline }: { diagnostics: Diagnostic[]; outline: Outline },
  positions: boolean,
): string[] {
  const lines = new LineIndex(grammar);
  // Notes of severity "info" are advice, which a later jjlab may give more of.
  return diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map(inGrammar)
    .map(({ severity, code, file, ...place }) => {
      // Stored files have what lies in another file at the parser's name, and an option from there at the start.
      const standIn = code === 'bad-option' ? 0 : outline.nameSpan.start;
      const offset = file === undefined ? lines.offsetAt(place.line, place.column) : standIn;
      const [line, column] = [lines.lineAt(offset), lines.columnAt(offset)];
      const owner = outline.productions.find(({ span }) => span.start <= offset && offset < span.end);
      return `${severity} ${code}${owner ? ` in ${owner.name}` : ''}${positions ? ` at ${line}:${column}` : ''}`;
    });
}
