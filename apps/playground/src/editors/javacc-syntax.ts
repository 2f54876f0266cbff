// Highlighting for .jj and .jjt. A brace opens embedded code, except where JavaCC's own blocks stand:
// after `options`, after `TOKEN :` and its kin, after a production's declarations, and after `try`.
import type { Outline } from '@jjlab/model';
import type { languages } from 'monaco-editor/editor';

type ActionLanguage = Outline['language'];
type Rule = languages.IMonarchLanguageRule;

export const LANGUAGE_IDS: Record<ActionLanguage, string> = {
  java: 'javacc',
  typescript: 'javacc-typescript',
};

const SHARED_KEYWORDS = `abstract boolean break case catch class const continue default do else enum extends false
  finally for if implements import instanceof interface new null private protected public return static super
  switch this throw true try var void while yield`;

const KEYWORDS: Record<ActionLanguage, string> = {
  java: `assert byte char double final float int long native package record short strictfp synchronized throws
    transient volatile`,
  typescript: `any as async await bigint declare delete export from function in keyof let never number of override
    readonly satisfies string type typeof undefined unknown`,
};

const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/u;

const TRIVIA: Rule[] = [
  [/\s+/, ''],
  [/\/\/.*/, 'comment'],
  [/\/\*/, 'comment', '@comment'],
];

// A string that is still open ends with its line.
const LITERALS: Rule[] = [
  [/"(?:[^"\\]|\\.)*"?/, 'string'],
  [/\d[\w.]*/, 'number'],
];

const CODE_WORD: Rule = [NAME, { cases: { '@keywords': 'embedded.keyword', '@default': 'embedded' } }];
const ANNOTATION: Rule = [/#\s*@name/, 'annotation'];
const OPERATOR: Rule = [/[|*+?~]/, 'operator'];

function code(language: ActionLanguage): Rule[] {
  const multiline: Rule =
    language === 'java' ? [/"""/, 'string', '@textBlock'] : [/`/, 'string', '@template'];
  return [
    ...TRIVIA,
    multiline,
    ...LITERALS,
    [/'(?:[^'\\]|\\.)*'/, 'string'],
    CODE_WORD,
    [/\{/, 'embedded', '@block'],
    [/[^]/, 'embedded'],
  ];
}

export function javaccSyntax(language: ActionLanguage): languages.IMonarchLanguage {
  return {
    unicode: true,
    defaultToken: '',
    name: NAME,
    keywords: `${SHARED_KEYWORDS} ${KEYWORDS[language]}`.split(/\s+/),
    tokenizer: {
      root: [
        ...TRIVIA,
        [/options\b(?!\s*\()/, 'keyword', '@options'],
        [/(PARSER_BEGIN)(\s*\([^)]*\))/, ['keyword', { token: '', next: '@parserClass' }]],
        [/(?:TOKEN|SKIP|MORE|SPECIAL_TOKEN)\b/, 'keyword', '@tokenHead'],
        [/TOKEN_MGR_DECLS\b/, 'keyword', '@managerHead'],
        [/JAVACODE\b/, 'keyword'],
        [/<[\s\w,*]*>(?=\s*(?:TOKEN|SKIP|MORE|SPECIAL_TOKEN|$))/, 'annotation'],
        // A hover shows a token's definition without its block.
        [/<(?=\s*#?\s*@name\s*:)/, 'terminal', '@regularExpression'],
        ANNOTATION,
        [/@name(?=\s*\()/, 'production.definition'],
        CODE_WORD,
        [/\(/, '', '@arguments'],
        [/\{/, 'embedded', '@block'],
        [/:/, '', '@beforeDeclarations'],
      ],
      options: [...TRIVIA, ...LITERALS, [/(?:true|false)\b/, 'number'], [NAME, ''], [/\}/, '', '@pop']],
      // Braces are not counted here, so that an unbalanced one does not spoil the rest of the grammar.
      parserClass: [
        [/(PARSER_END)(\s*(?:\([^)]*\))?)/, ['keyword', { token: '', next: '@pop' }]],
        [/\{/, 'embedded'],
        ...code(language),
      ],
      managerHead: [...TRIVIA, [/\{/, { token: 'embedded', switchTo: '@block' }]],

      tokenHead: [...TRIVIA, [/IGNORE_CASE\b/, 'keyword'], [/\{/, { token: '', switchTo: '@tokenRules' }]],
      tokenRules: [
        ...TRIVIA,
        ...LITERALS,
        OPERATOR,
        [/</, 'terminal', '@regularExpression'],
        [NAME, 'annotation'],
        [/\{/, 'embedded', '@block'],
        [/\}/, '', '@pop'],
      ],
      regularExpression: [
        ...TRIVIA,
        [/\{[\d\s,]*\}/, 'number'],
        ...LITERALS,
        OPERATOR,
        [/#?@name/, 'terminal'],
        [/</, 'terminal', '@push'],
        [/>/, 'terminal', '@pop'],
        [/(?=[{}])/, '', '@pop'],
      ],

      beforeDeclarations: [...TRIVIA, [/\{/, { token: 'embedded', switchTo: '@declarations' }]],
      declarations: [[/\}/, { token: 'embedded', switchTo: '@beforeExpansion' }], ...code(language)],
      beforeExpansion: [...TRIVIA, [/\{/, { token: '', switchTo: '@expansion' }]],
      expansion: [
        ...TRIVIA,
        ...LITERALS,
        OPERATOR,
        [/LOOKAHEAD\b/, 'keyword'],
        [/try\b/, 'keyword', '@beforeExpansion'],
        [/finally\b/, 'keyword'],
        [/(catch)(\s*\()/, ['keyword', { token: '', next: '@arguments' }]],
        [/(#\s*@name)(\()/, ['annotation', { token: '', next: '@arguments' }]],
        ANNOTATION,
        [/(@name)(\s*\()/, ['production', { token: '', next: '@arguments' }]],
        [NAME, 'embedded'],
        [/</, 'terminal', '@regularExpression'],
        [/\{/, 'embedded', '@block'],
        [/\}/, '', '@pop'],
      ],

      block: [[/\}/, 'embedded', '@pop'], ...code(language)],
      arguments: [[/\)/, '', '@pop'], [/\(/, 'embedded', '@push'], [/(?=\})/, '', '@pop'], ...code(language)],
      comment: [
        [/\*\//, 'comment', '@pop'],
        [/[^*]+|\*/, 'comment'],
      ],
      textBlock: [
        [/"""/, 'string', '@pop'],
        [/\\.|[^]/, 'string'],
      ],
      template: [
        [/`/, 'string', '@pop'],
        [/\$\{/, 'embedded', '@block'],
        [/\\.|[^]/, 'string'],
      ],
    },
  };
}

export const JAVA_FILE_ID = 'java';
export const INPUT_ID = 'input';

/** For a file that is all Java, where no grammar needs to stand out from the code. */
export function javaFileSyntax(): languages.IMonarchLanguage {
  const { tokenizer, ...shared } = javaccSyntax('java');
  const root: Rule[] = [
    [NAME, { cases: { '@keywords': 'keyword', '@default': '' } }],
    [/[@]@name/, 'annotation'],
    [/\{/, 'embedded'],
    ...code('java'),
  ];
  return { ...shared, tokenizer: { ...tokenizer, root } };
}

export const JAVACC_CONFIGURATION: languages.LanguageConfiguration = {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: [
    ['{', '}'],
    ['[', ']'],
    ['(', ')'],
  ],
  colorizedBracketPairs: [],
  surroundingPairs: ['{}', '[]', '()', '<>', '""'].map(([open, close]) => ({ open, close })),
  autoClosingPairs: [
    { open: '{', close: '}', notIn: ['string', 'comment'] },
    { open: '[', close: ']', notIn: ['string', 'comment'] },
    { open: '(', close: ')', notIn: ['string', 'comment'] },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
};
