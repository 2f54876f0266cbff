import type { Project } from '@jjlab/model';

const TOKENS = `SKIP : { " " | "\\t" | "\\n" | "\\r" }

SPECIAL_TOKEN : { <COMMENT: "//" (~["\\n", "\\r"])*> }

TOKEN : {
  <NUMBER: (["0"-"9"])+>
| <NAME: ["a"-"z", "A"-"Z", "_"] (["a"-"z", "A"-"Z", "_", "0"-"9"])*>
}`;

function javaHead(name: string, options = ''): string {
  return `options {
  STATIC = false;${options}
}

PARSER_BEGIN(${name})
public class ${name} {}
PARSER_END(${name})

${TOKENS}
`;
}

const PLAIN = `${javaHead('MyParser')}
void Start() : {}
{
  ( Item() )* <EOF>
}

void Item() : {}
{
  <NAME> | <NUMBER>
}
`;

const JAVA = `${javaHead('Sums')}
int Sum() : { int total; int next; }
{
  total = Term() ( "+" next = Term() { total += next; } )* <EOF>
  { return total; }
}

int Term() : { Token digits; }
{
  digits = <NUMBER> { return Integer.parseInt(digits.image); }
}
`;

const TYPESCRIPT = `options {
  OUTPUT_LANGUAGE = "typescript";
}

PARSER_BEGIN(Sums)
export class Sums {}
PARSER_END(Sums)

${TOKENS}

number Sum() : { let total = 0; let next = 0; }
{
  total = Term() ( "+" next = Term() { total += next; } )* <EOF>
  { return total; }
}

number Term() : { let digits: Token; }
{
  digits = <NUMBER> { return Number(digits.image); }
}
`;

const JJTREE = `${javaHead('Trees', '\n  NODE_DEFAULT_VOID = true;')}
void Start() #Start : {}
{
  Sum() <EOF>
}

void Sum() : {}
{
  Term() ( "+" Term() #Add(2) )*
}

void Term() : {}
{
  Leaf() | "(" Sum() ")"
}

void Leaf() #Leaf : {}
{
  ( <NUMBER> | <NAME> ) { jjtThis.jjtSetValue(token.image); }
}
`;

const SUM_TESTS = `jjtest 1

=== adds two numbers
--- input
1 + 2
--- value
3

=== needs a number after a plus
--- input
1 +
--- rejects
`;

/** Starting points for a new grammar. */
export const TEMPLATES: { title: string; project: Project }[] = [
  { title: 'New grammar', project: { grammar: PLAIN, input: 'hello 42\n' } },
  { title: 'New with Java actions', project: { grammar: JAVA, input: '1 + 2 + 39\n', tests: SUM_TESTS } },
  {
    title: 'New with TypeScript actions',
    project: { grammar: TYPESCRIPT, input: '1 + 2 + 39\n', tests: SUM_TESTS },
  },
  { title: 'New with JJTree', project: { grammar: JJTREE, input: '1 + (x + 2)\n' } },
];
