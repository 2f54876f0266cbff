export const SUMS = `PARSER_BEGIN(Sums)
public class Sums {}
PARSER_END(Sums)

SKIP : { " " | "\\n" | "\\r" }
TOKEN : { <NUMBER: (["0"-"9"])+> | <PLUS: "+"> | <OPEN: "("> | <CLOSE: ")"> }

void Start() : {} { Sum() <EOF> }
void Sum() : {} { Term() ( "+" Term() )* }
void Term() : {} { <NUMBER> | "(" Sum() ")" }
`;

/** A TypeScript grammar that runs an action for each word of its input, with the word in `word`. */
export function forEachWord(action: string) {
  return `options { OUTPUT_LANGUAGE = "typescript"; }
PARSER_BEGIN(Words)
export class Words {}
PARSER_END(Words)

SKIP : { " " }
TOKEN : { <WORD: (~[" "])+> }

void Start() : { let word: string; } {
  ( <WORD> { word = token.image; ${action} } )* <EOF>
}
`;
}
