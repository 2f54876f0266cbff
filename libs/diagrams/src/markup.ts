/** HTML or SVG that is safe to put in a document as it is. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | undefined | false | Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function serialise(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(serialise).join('');
  if (content === undefined || content === false) return '';
  return String(content).replace(/[&<>"]/g, (char) => ENTITIES[char]);
}

/** A template whose strings are escaped, for an element's content or an attribute in double quotes. */
export function markup(template: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(template.reduce((text, next, index) => text + serialise(contents[index - 1]) + next));
}
