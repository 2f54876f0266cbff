/** A TypeScript grammar that reads one word, which `action` sees as `word`. */
export const wordGrammar = (action, prelude = '') => `options { OUTPUT_LANGUAGE = "typescript"; }
PARSER_BEGIN(G) ${prelude} PARSER_END(G)
TOKEN : { <WORD: (["a"-"z", "0"-"9"])+> }
void S() : {} { <WORD> { const word = token.image; ${action} } <EOF> }
`;

/** A test file in which each input is accepted, and is its case's name. */
export const accepting = (...inputs) =>
  `jjtest 1\n${inputs.map((it) => `=== ${it}\n--- input\n${it}\n--- accepts\n`).join('')}`;
