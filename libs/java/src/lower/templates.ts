// The `@Js` annotations of the library.
import { type Js, verbatim } from './js';

export interface Template {
  /** Text, and the numbers of operands: 0 is the receiver. */
  parts: (string | number)[];
  /** Whether it surely evaluates each of its operands once, in their order. */
  isOrderly: boolean;
  isTight: boolean;
  /** What it uses of the support library. */
  names: string[];
}

/** Generated classes have templates that hold a grammar's own words, so there is no end of them. */
const MOST_KEPT = 2000;
const templates = new Map<string, Template>();

function withoutBrackets(text: string): string {
  const reduced = text.replace(/\([^()]*\)|\[[^[\]]*\]/g, '');
  return reduced === text ? text : withoutBrackets(reduced);
}

export function parseTemplate(text: string): Template {
  let template = templates.get(text);
  if (template) return template;
  const parts = text.split(/\$(\d)/).map((it, i) => (i % 2 === 0 ? it : Number(it)));
  const holes = parts.filter((it) => typeof it === 'number');
  template = {
    parts,
    isOrderly: holes.every((it, i) => it === holes[0] + i) && !/=>|&&|\|\||\?/.test(text),
    isTight: !/[\s!~+-]/.test(withoutBrackets(text)),
    names: Array.from(text.matchAll(/(?<![\w$.])\$\.(\w+)/g), (match) => match[1]),
  };
  if (templates.size > MOST_KEPT) templates.clear();
  templates.set(text, template);
  return template;
}

export function fillTemplate({ parts, isTight }: Template, operands: readonly (Js | undefined)[]): Js {
  return verbatim(
    isTight ? 'Tight' : 'Verbatim',
    ...parts.map((it) => (typeof it === 'string' ? it : (operands[it] as Js))),
  );
}
