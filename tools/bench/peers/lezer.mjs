// Lezer always builds a tree, of the rules whose names are capitalised. To recognise, none is. `strict` turns its
// error recovery off.
import { buildParser } from '@lezer/generator';

const GRAMMAR = String.raw`
@top Document { Value }
Value { Object | Array | String | Number | True | False | Null }
Object { OpenBrace (Member (Comma Member)*)? CloseBrace }
Member { String Colon Value }
Array { OpenBracket (Value (Comma Value)*)? CloseBracket }
@skip { space }
@tokens {
  space { $[ \t\n\r]+ }
  String { '"' (!["\\\u0000-\u001f] | "\\" ($["\\/bfnrt] | "u" hex hex hex hex))* '"' }
  hex { $[0-9a-fA-F] }
  Number { "-"? ("0" | $[1-9] @digit*) ("." @digit+)? ($[eE] $[+\-]? @digit+)? }
  True { "true" } False { "false" } Null { "null" } Comma { "," } Colon { ":" }
  OpenBrace { "{" } CloseBrace { "}" } OpenBracket { "[" } CloseBracket { "]" }
}`;

function parserOf(grammar) {
  const parser = buildParser(grammar).configure({ strict: true });
  return (text) => parser.parse(text);
}

function countValues(tree) {
  let count = 0;
  for (const cursor = tree.cursor(); cursor.next();) if (cursor.name === 'Value') count++;
  return count;
}

/** @type {import('../harness/worker.mjs').Jobs} */
export const jobs = {
  recognise: () => ({ run: parserOf(GRAMMAR.replace(/\b(?!Document)[A-Z][a-z]\w+/g, (name) => `_${name}`)) }),
  tree: () => ({ run: parserOf(GRAMMAR), count: countValues }),
};
