// The grammar that `jjlab init` writes where there is none, and tests that cover all of it.

export type Language = 'java' | 'typescript';

export const STARTER_NAME = 'Sums';

const CODE = {
  java: {
    option: 'STATIC = false;',
    parser: 'public class Sums {}',
    type: 'int',
    declare: (name: string) => `int ${name};`,
    number: 'Integer.parseInt(token.image)',
  },
  typescript: {
    option: 'OUTPUT_LANGUAGE = "typescript";',
    parser: 'export class Sums {}',
    type: 'number',
    declare: (name: string) => `let ${name} = 0;`,
    number: 'Number(token.image)',
  },
};

export function starterGrammar(language: Language): string {
  const { option, parser, type, declare, number } = CODE[language];
  return `options {
  ${option}
}

PARSER_BEGIN(Sums)
${parser}
PARSER_END(Sums)

SKIP : { <SPACE: [" ", "\\t", "\\n", "\\r"]> }

TOKEN : { <NUMBER: (["0"-"9"])+> }

${type} Start() : { ${declare('value')} }
{
  value = Sum() <EOF> { return value; }
}

${type} Sum() : { ${declare('total')} ${declare('next')} }
{
  total = Term()
  ( "+" next = Term() { total += next; }
  | "-" next = Term() { total -= next; }
  )*
  { return total; }
}

${type} Term() : { ${declare('value')} }
{
  <NUMBER> { return ${number}; }
| "(" value = Sum() ")" { return value; }
}
`;
}

export const STARTER_TESTS = `jjtest 1

# To add a case, write its name and its input. "jjlab test --update" records the rest.

=== adds two numbers
--- input
1 + 2
--- tree
Start
  Sum
    Term
      <NUMBER> "1"
    "+"
    Term
      <NUMBER> "2"
  <EOF>
--- value
3

=== parentheses come first
--- input
10 - (4 - 1) - (2)
--- value
5

=== a plus needs a number after it
--- input
1 + )
--- error
syntax error at 1:5

=== the grammar has no warnings
--- diagnostics
`;
