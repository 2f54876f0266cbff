import type { CodeLanguage } from '@jjlab/grammar';

/** In LSP's syntax for snippets. A tab is one level of indentation. */
export type Snippet = [label: string, detail: string, body: string];

export const OPTIONS_SNIPPET: Snippet = ['options', 'The options of the grammar', 'options {\n\t$0\n}'];

export function parserSnippet(language: CodeLanguage, name: string): Snippet {
  const modifier = language === 'java' ? 'public' : 'export';
  return [
    'PARSER_BEGIN',
    "The parser's class",
    `PARSER_BEGIN(\${1:${name}})\n${modifier} class $1 {$0}\nPARSER_END($1)`,
  ];
}

export const ITEM_SNIPPETS: Snippet[] = [
  ['production', 'A production', '${1:void} ${2:Name}() : {}\n{\n\t$0\n}'],
  ['TOKEN', 'A block of tokens', 'TOKEN : {\n\t<${1:NAME}: ${2:"text"}>$0\n}'],
  ['SKIP', 'White space to drop', 'SKIP : { ${1:" " | "\\\\t" | "\\\\n" | "\\\\r"} }'],
  [
    'SPECIAL_TOKEN',
    'Comments to the end of the line',
    'SPECIAL_TOKEN : { <${1:COMMENT}: "${2://}" (~["\\\\n", "\\\\r"])*> }',
  ],
  [
    'MORE',
    'Block comments, with a lexical state',
    'MORE : { "${1:/*}" : ${2:IN_COMMENT} }\n<$2> SPECIAL_TOKEN : { <${3:BLOCK_COMMENT}: "${4:*/}"> : DEFAULT }\n<$2> MORE : { <~[]> }',
  ],
  ['TOKEN_MGR_DECLS', 'Members of the token manager', 'TOKEN_MGR_DECLS : {\n\t$0\n}'],
  ['JAVACODE', 'A production that is all code', 'JAVACODE\n${1:void} ${2:Name}() {\n\t$0\n}'],
];

export const RULE_SNIPPETS: Snippet[] = [
  ['token', 'A token with a fixed text', '<${1:NAME}: "${2:text}">'],
  ['private', 'A part for other tokens to use', '<#${1:DIGIT}: ${2:["0"-"9"]}>'],
  [
    'identifier',
    'A letter, then letters and digits',
    '<${1:IDENTIFIER}: ["a"-"z", "A"-"Z", "_"] (["a"-"z", "A"-"Z", "_", "0"-"9"])*>',
  ],
  ['number', 'Digits, with an optional fraction', '<${1:NUMBER}: (["0"-"9"])+ ("." (["0"-"9"])+)?>'],
  [
    'string',
    'Text in double quotes, with escapes',
    '<${1:STRING}: "\\\\"" (~["\\\\"", "\\\\\\\\", "\\\\n", "\\\\r"] | "\\\\\\\\" ~[])* "\\\\"">',
  ],
];

export function expansionSnippets(language: CodeLanguage): Snippet[] {
  const parameter = language === 'java' ? 'ParseException e' : 'e';
  return [
    ['LOOKAHEAD', 'Decide by a number of tokens', 'LOOKAHEAD(${1:2})'],
    ['LOOKAHEAD scan', 'Decide by scanning an expansion', 'LOOKAHEAD($1)'],
    ['LOOKAHEAD condition', 'Decide by code', 'LOOKAHEAD({ ${1:getToken(1).kind != EOF} })'],
    ['list', 'One or more, with a separator', '${1:Item()} ( ${2:","} $1 )*'],
    ['optional', 'Once or not at all', '[ $1 ]'],
    ['loop', 'Any number of times', '( $1 )*'],
    ['try', 'Recover from a syntax error', `try {\n\t$1\n} catch (${parameter}) {\n\t$0\n}`],
  ];
}

/** What embedded code reaches by a bare name. */
export const PARSER_MEMBERS = [
  'token',
  'getToken',
  'getNextToken',
  'token_source',
  'generateParseException',
  'tokenImage',
];
export const MANAGER_MEMBERS = [
  'matchedToken',
  'image',
  'lengthOfMatch',
  'SwitchTo',
  'curLexState',
  'input_stream',
];
export const JJTREE_MEMBERS = ['jjtThis', 'jjtree'];

export function escapeForSnippet(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}

/** What a snippet inserts if nothing is typed into it, for an editor that has no snippets. */
export function withoutPlaceholders(snippet: string): string {
  const defaults = new Map<string, string>();
  const unescaped = (text: string): string => text.replace(/\\([\\$}])/g, '$1');
  return snippet.replace(
    /\\([\\$}])|\$(\d)|\$\{(\d):((?:\\.|[^\\}])*)\}/g,
    (_, char?: string, mirror?: string, stop?: string, text?: string) => {
      if (stop !== undefined) defaults.set(stop, unescaped(text ?? ''));
      return char ?? defaults.get(stop ?? mirror ?? '') ?? '';
    },
  );
}
