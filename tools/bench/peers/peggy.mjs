// Peggy's cache is off, as its manual advises for a grammar that does not backtrack. `$` keeps a token from being
// gathered as a list of characters.
import peggy from 'peggy';

/** @param {(name: string) => string} node the action that ends a rule */
const grammarOf = (node) => String.raw`
Document = _ @Value
Value = c:(Object / Array / String / Number / @"true" _ / @"false" _ / @"null" _) ${node('Value')}
Object = c:("{" _ (Member ("," _ Member)*)? "}" _) ${node('Object')}
Member = c:(String ":" _ Value) ${node('Member')}
Array = c:("[" _ (Value ("," _ Value)*)? "]" _) ${node('Array')}
String = @$('"' ([^"\\\x00-\x1f]+ / "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|))* '"') _
Number = @$("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) _
_ = $[ \t\n\r]*
`;

function countValues(node) {
  if (Array.isArray(node)) return node.reduce((count, child) => count + countValues(child), 0);
  return node?.name ? Number(node.name === 'Value') + countValues(node.children) : 0;
}

const parserOf = (node) => peggy.generate(grammarOf(node), { cache: false }).parse;

/** @type {import('../harness/worker.mjs').Jobs} */
export const jobs = {
  recognise: () => ({ run: parserOf(() => '{ return null; }') }),
  tree: () => ({
    run: parserOf((name) => `{ return { name: '${name}', children: c }; }`),
    count: countValues,
  }),
};
