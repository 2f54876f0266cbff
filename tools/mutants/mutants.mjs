// Small edits to a grammar's text, of the kinds that people make by mistake.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const source = fileURLToPath(new URL('../../libs/grammar/src/index.ts', import.meta.url));
const { lookaheadOf, readGrammar, walk } = (await runnerImport(source)).module;

/** @typedef {{ start: number, end: number }} Span */
/** @typedef {{ kind: string, start: number, end: number, text: string }} Mutant */

/**
 * Every edit that the grammar offers.
 * @param {string} text
 * @returns {Mutant[]}
 */
export function mutantsOf(text) {
  /** @type {Mutant[]} */
  const mutants = [];
  /** @type {(span: Span) => string} */
  const textOf = ({ start, end }) => text.slice(start, end);
  /** @type {(kind: string, span: Span, replacement: string) => void} */
  const add = (kind, { start, end }, replacement) =>
    void mutants.push({ kind, start, end, text: replacement });
  /** @type {(kind: string, a: Span, b: Span) => void} */
  const swap = (kind, a, b) =>
    add(kind, { start: a.start, end: b.end }, textOf(b) + text.slice(a.end, b.start) + textOf(a));
  /** @type {(expansion: Span) => Span} */
  const whole = (it) => ({ start: Math.min(it.start, lookaheadOf(it)?.start ?? Infinity), end: it.end });
  /** @type {<T>(list: T[]) => [T, T][]} */
  const neighbours = (list) => list.slice(1).map((next, i) => [list[i], next]);

  for (const item of readGrammar(text).grammar.items) {
    if (item.type === 'tokens') {
      for (const { pattern } of item.rules) {
        for (const { index } of textOf(pattern).matchAll(/(?<=\))\+/g))
          add('+ to * in a token', { start: pattern.start + index, end: pattern.start + index + 1 }, '*');
      }
    } else if (item.expansion) {
      walk(item.expansion, (it, inLookahead) => {
        if (inLookahead) return;
        const lookahead = lookaheadOf(it);
        if (lookahead?.expansion) add('lower a lookahead', lookahead, 'LOOKAHEAD(1)');
        else if (lookahead?.amount > 1)
          add('lower a lookahead', lookahead, `LOOKAHEAD(${lookahead.amount - 1})`);
        if (it.type === 'choice') {
          const pairs = neighbours(it.alternatives.map(whole));
          add('drop an alternative', { start: pairs[0][0].start, end: pairs[0][1].start }, '');
          for (const [a, b] of pairs) add('drop an alternative', { start: a.end, end: b.end }, '');
        } else if (it.type === 'repetition' && it.operator !== '?') {
          const other = it.operator === '+' ? '*' : '+';
          add(`${it.operator} to ${other}`, { start: it.end - 1, end: it.end }, other);
        } else if (it.type === 'sequence') {
          const terminals = it.units.filter(({ type }) => type === 'terminal');
          for (const [a, b] of neighbours(terminals)) if (textOf(a) !== textOf(b)) swap('swap tokens', a, b);
        }
      });
    }
  }
  return mutants;
}
