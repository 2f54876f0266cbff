// What the reader gives, as the text that the cases pin.
import { applyEdits, locate } from '../src';
import { isGroup } from '../src/syntax/tree';

const PLAIN_ROLES = ['keyword', 'punctuation', 'string', 'number'];

/** A leaf is `role:text`, with `!` for a definition, and `…` stands for a closing bracket that is missing. */
function showPart(part) {
  if (isGroup(part))
    return `${part.zone}${part.open.text} ${[...part.children.map(showPart), part.close?.text ?? '…'].join(' ')}`;
  if (PLAIN_ROLES.includes(part.role)) return part.text;
  const text = /^[\p{L}\w]+$/u.test(part.text) ? part.text : JSON.stringify(part.text);
  return `${part.role}${part.isDefinition ? '!' : ''}:${text}`;
}

export function showTree({ tree }) {
  const showItem = ({ zone, children, brokenAt }) =>
    `${brokenAt === undefined ? '' : 'broken '}${zone} ${children.map(showPart).join(' ')}`;
  return tree.root.children.map((part) => (isGroup(part) ? showItem(part) : showPart(part)));
}

/** Offsets are left out, and a name or a piece of code is its text. */
function showValue(value) {
  if (Array.isArray(value)) return `[${value.map(showValue).join(' ')}]`;
  if (typeof value !== 'object') return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const { type, start: _start, end: _end, valueSpan: _valueSpan, ...rest } = value;
  if (!type && 'text' in rest) return `‹${rest.text.replaceAll('\n', '\\n')}›`;
  const isSaid = ([key, it]) =>
    it !== undefined && (it !== false || key === 'value') && (it.type || it.text !== '');
  const fields = Object.entries(rest).filter(isSaid);
  return `${type ?? ''}(${fields.map(([key, it]) => `${key}=${showValue(it)}`).join(' ')})`;
}

export function showModel({ grammar }) {
  const { language, options, parserName, parserCode, tokenManagerCode, items, annotations } = grammar;
  const facts = {
    language: language === 'java' ? undefined : language,
    parserName,
    parserCode,
    tokenManagerCode,
    annotations: annotations.length > 0 ? annotations.map(({ name }) => name) : undefined,
    unreadNames: grammar.unreadNames.size > 0 ? [...grammar.unreadNames].join(' ') : undefined,
  };
  return [showValue(facts), ...[...options, ...items].map(showValue)];
}

export function showProblems({ problems, tree: { text } }) {
  const place = ({ line, column, endLine, endColumn }) => `${line}:${column}-${endLine}:${endColumn}`;
  return locate(problems, { grammar: text }).flatMap((it) => [
    `${place(it)} ${it.severity} ${it.code}: ${it.message}`,
    ...(it.related ?? []).map((other) => `  ${place(other)} ${other.message}`),
    ...(it.fixes ?? []).map(
      ({ title, safe, edits }) =>
        `  ${safe ? 'safe ' : ''}fix "${title}": ${applyEdits(text, edits).split('\n')[it.line - 1]}`,
    ),
  ]);
}
