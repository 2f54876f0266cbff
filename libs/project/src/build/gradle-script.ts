// The plain statements of a Gradle script, in Groovy or Kotlin. Nothing is evaluated.

export interface Statement {
  /** The words that lead to it, from the outermost block on: `sourceSets`, `main`, `java`, `srcDir`. */
  words: string[];
  /** Its own lexemes. */
  lexemes: string[];
}

const LEXEME =
  /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.)*'?|\d[\w.]*|[\w$]+|[\r\n]|\S/g;
const DEEPEST_BLOCK = 20;

/** The contents of a string, or else nothing. */
export function stringIn(lexeme = ''): string | undefined {
  return /^(["']).*\1$/.test(lexeme) ? lexeme.slice(1, -1) : undefined;
}

/** Leaves out what stands under a condition. */
export function statementsOf(script: string): Statement[] {
  const statements: Statement[] = [];
  const blocks: { words: string[]; open: number }[] = [];
  let lexemes: string[] = [];
  /** Brackets, within which a line's end ends nothing. */
  let open = 0;
  const finish = (): string[] => {
    const own = lexemes.map((it) => stringIn(it) ?? it).filter((it) => /^[\w$]+$/.test(it));
    const words = [...(blocks.at(-1)?.words ?? []), ...own];
    const isPlain = blocks.length < DEEPEST_BLOCK && !words.some((it) => /^(if|else|when|switch)$/.test(it));
    if (isPlain && lexemes.length > 0) statements.push({ words, lexemes });
    lexemes = [];
    return isPlain ? words : ['if'];
  };
  for (const lexeme of script.match(LEXEME) ?? []) {
    if (/^\/[/*]/.test(lexeme)) continue;
    if (lexeme === '{') {
      blocks.push({ words: finish(), open });
      open = 0;
    } else if (lexeme === '}') {
      finish();
      open = blocks.pop()?.open ?? 0;
    } else if (/^[\r\n;]/.test(lexeme)) {
      if (open <= 0 && !/^[,=]$/.test(lexemes.at(-1) ?? '')) finish();
    } else {
      open += Number(/^[([]/.test(lexeme)) - Number(/^[)\]]/.test(lexeme));
      lexemes.push(lexeme);
    }
  }
  finish();
  return statements;
}
