/** What a snippet says about its text. A mark is data beside the text, so no text can be taken for one. */
export type Mark = { readonly mark: 'origin'; readonly offset: number } | { readonly mark: 'literal-break' };

/** A part of a snippet that the one who made it leaves to another, and cannot look into. */
export interface Hole {
  readonly type: string;
}

/** A piece of generated code: text, which may span lines, with marks and holes in between. */
export type Snippet<H extends Hole = never> = string | Mark | H | readonly Snippet<H>[];

/** Put anywhere in a line, says which offset in the grammar the line came from. A line's first origin holds. */
export function originAt(offset: number): Mark {
  return { mark: 'origin', offset };
}

/** A line break inside a literal, after which nothing may be indented. */
export const LITERAL_LINE_BREAK: Mark = { mark: 'literal-break' };

/** A template literal of snippets. */
export function js<H extends Hole = never>(
  texts: TemplateStringsArray,
  ...values: readonly (Snippet<H> | number)[]
): Snippet<H> {
  const parts: Snippet<H>[] = [];
  let text = texts[0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'object') {
      parts.push(text, value);
      text = texts[i + 1];
    } else text += value + texts[i + 1];
  }
  return parts.length === 0 ? text : (parts.push(text), parts);
}

export function joined<H extends Hole = never>(items: readonly Snippet<H>[], separator: string): Snippet<H> {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

export function isList<H extends Hole>(snippet: Snippet<H>): snippet is readonly Snippet<H>[] {
  return Array.isArray(snippet);
}

/** Puts something else in each hole, from left to right. */
export function fill<H extends Hole, Filling extends Hole = never>(
  snippet: Snippet<H>,
  fillingOf: (hole: H) => Snippet<Filling>,
): Snippet<Filling> {
  if (typeof snippet === 'string') return snippet;
  if (isList(snippet)) return snippet.map((part) => fill(part, fillingOf));
  return 'type' in snippet ? fillingOf(snippet) : snippet;
}
