import type { Expansion, TokenPattern } from '@jjlab/grammar';

function spellPattern(pattern: TokenPattern, text: string): string {
  if (pattern.type !== 'definition') return `<${pattern.type === 'eof' ? 'EOF' : pattern.name.text}>`;
  return pattern.label ? `<${pattern.label.text}>` : text.slice(pattern.start, pattern.end);
}

/** An expansion on one line, without its code, annotations and LOOKAHEADs. It is empty if nothing else is left. */
export function spellExpansion(expansion: Expansion, text: string): string {
  const spell = (part: Expansion): string => spellExpansion(part, text);
  switch (expansion.type) {
    case 'terminal':
      return spellPattern(expansion.pattern, text);
    case 'call':
      return `${expansion.name.text}()`;
    case 'sequence':
      return expansion.units.map(spell).filter(Boolean).join(' ');
    case 'choice':
      return `(${expansion.alternatives.map((it) => spell(it) || '{}').join(' | ')})`;
    case 'repetition': {
      const { body, operator } = expansion;
      const inside = body.type === 'choice' ? spell(body).slice(1, -1) : spell(body);
      return operator === '?' ? `[${inside}]` : `(${inside})${operator}`;
    }
    case 'try':
    case 'node':
      return spell(expansion.body);
    default:
      return '';
  }
}
