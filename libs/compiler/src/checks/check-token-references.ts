import { error, type Grammar, partsOfRegex, type Problem, type Regex } from '@jjlab/grammar';
import { findCycles } from '../analysis/find-cycles';
import { suggesting } from '../fixes/suggest-name';
import type { TokenKind, TokenTable } from '../tokens/token-table';

type Reference = Regex & { type: 'reference' };

function referencesIn(regex: Regex | undefined): Reference[] {
  if (!regex) return [];
  return regex.type === 'reference' ? [regex] : partsOfRegex(regex).flatMap(referencesIn);
}

/** Each `<NAME>` inside a token names another, and none leads back to itself. */
export function checkTokenReferences(grammar: Grammar, { kinds, labels }: TokenTable): Problem[] {
  const edgesFrom = (token: TokenKind): Reference[] => referencesIn(token.regex);
  const undefinedOnes = kinds
    .flatMap(edgesFrom)
    .filter(({ name }) => !labels.get(name.text)?.regex && !grammar.unreadNames.has(name.text))
    .map((it, index) => {
      if (it.name.text === 'EOF') return error('undefined-token', it, '<EOF> cannot be part of a token.');
      return suggesting(
        error('undefined-token', it, `No token is named ${it.name.text}.`),
        it.name,
        labels.keys(),
        index,
      );
    });
  const cycles = findCycles(kinds, edgesFrom, ({ name }) => labels.get(name.text)).map((cycle) => {
    const names = [cycle[cycle.length - 1], ...cycle].map(({ name }) => name.text).join(' -> ');
    return error(
      'recursive-token',
      cycle[0],
      `A token cannot contain itself: ${names}. Nesting needs a production.`,
    );
  });
  return [...undefinedOnes, ...cycles];
}
