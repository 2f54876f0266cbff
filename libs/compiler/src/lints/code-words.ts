import { type Code, codeLexemes, type Expansion, type Grammar, lookaheadOf, walk } from '@jjlab/grammar';

function codeIn(expansion: Expansion): (Code | undefined)[] {
  if (expansion.type === 'action') return [expansion.code];
  if (expansion.type === 'call') return [expansion.args];
  if (expansion.type === 'node') return [expansion.annotation.rule];
  if (expansion.type === 'try') return [...expansion.catches.map(({ body }) => body), expansion.finalizer];
  return [lookaheadOf(expansion)?.condition];
}

/** The embedded code that can run during a parse without being called by other code. */
export function embeddedCodeOf({ items }: Grammar): Code[] {
  const pieces: (Code | undefined)[] = [];
  for (const item of items) {
    if (item.type === 'tokens') for (const { action } of item.rules) pieces.push(action);
    else pieces.push(item.code);
    if (item.type === 'production' && item.expansion)
      walk(item.expansion, (it) => pieces.push(...codeIn(it)));
  }
  return pieces.filter((it): it is Code => Boolean(it?.text.trim()));
}

/** The names in all of a grammar's code, and in the further files. Code may use a production, a token or a state. */
export function wordsInCode(grammar: Grammar, files: readonly string[] = []): Set<string> {
  const own = [grammar.parserCode, grammar.tokenManagerCode, ...embeddedCodeOf(grammar)].map(
    (it) => it?.text ?? '',
  );
  const words = new Set<string>();
  for (const text of [...own, ...files]) {
    for (const lexeme of codeLexemes(text, 0, grammar.language)) {
      if (lexeme.type === 'name') words.add(lexeme.text);
      // A template literal is one lexeme, with code inside.
      if (lexeme.text.startsWith('`')) lexeme.text.match(/[\p{L}\p{N}_$]+/gu)?.forEach((it) => words.add(it));
    }
  }
  return words;
}
