// Which generator a grammar is written for.
import { codeLexemes, nameSpanOf, note, type Problem, type ReadResult, type Span } from '@jjlab/grammar';
import type { Leaf } from '@jjlab/grammar/tree';
import { bareNameOf, type Dialect } from '@jjlab/model';
import { dialectOfOption, GENERATORS, type OptionOverrides } from './options';

/** What lies around a grammar. */
export interface Surroundings {
  overrides?: OptionOverrides;
  dialect?: Dialect;
  /** The project's Java files. */
  files?: Readonly<Record<string, string>>;
}

/** Something that only one generator has. */
interface Sign {
  dialect: Dialect;
  reason: string;
  span?: Span;
}

/** JavaCC had these too before 7.0.12, so they tell nothing. */
const ONCE_SHARED = /_INCLUDES$|_SUPERCLASS$/i;

/** ParserGeneratorCC's streams have these, where JavaCC's have `GetImage` and so on. */
const LOWER_CASE_METHODS = new Set(['beginToken', 'getImage', 'getSuffix', 'reInit']);

function optionSign(name: string, span?: Span): Sign[] {
  const dialect = ONCE_SHARED.test(name) ? undefined : dialectOfOption(name);
  return dialect ? [{ dialect, reason: `the option ${name.toUpperCase()}`, span }] : [];
}

/** JavaCC 7 has these in SimpleNode alone. */
const OF_NODE_CLASS = /^(jjt[GS]et(Value|FirstToken|LastToken)|childrenAccept)$/;

/** Code that may mean another Node than JavaCC 8's. */
const OTHER_NODE = /\bSimpleNode\b|\b(class |interface |import [\w.]*\.)\s*Node\b/;

function codeSign(code: readonly Leaf[], mayTellByNode: boolean): Sign | undefined {
  const nodeVariables = new Set<string>();
  for (const { written, start } of code) {
    if (!/CharStream|input_stream|Node|jjt/.test(written)) continue;
    const lexemes = [...codeLexemes(written, 0, 'java')];
    const words = lexemes.map((it) => it.text);
    for (const [i, { text: word, from, to }] of lexemes.entries()) {
      const span = { start: start + from, end: start + to };
      const sign = (dialect: Dialect, reason: string): Sign => ({ dialect, reason, span });
      const receiver = words[i - 1] === '.' ? words[i - 2] : '';
      if (word === 'AbstractCharStream') return sign('parser-generator-cc', 'the class AbstractCharStream');
      if (LOWER_CASE_METHODS.has(word) && /^(jj_)?input_stream$/.test(receiver))
        return sign('parser-generator-cc', `the stream's method ${word}`);
      if (!mayTellByNode) continue;
      if (lexemes[i - 1]?.type === 'name') nodeVariables[words[i - 1] === 'Node' ? 'add' : 'delete'](word);
      if (OF_NODE_CLASS.test(word) && nodeVariables.has(receiver))
        return sign('javacc-8', `Node having ${word}`);
      if (word === 'Node' && words[i - 1] === 'new' && words[i + 1] === '(' && words[i + 2] !== ')')
        return sign('javacc-8', 'Node being a class');
    }
  }
  return undefined;
}

function nameSign(
  { tree }: ReadResult,
  jjtree: boolean,
  files: NonNullable<Surroundings['files']>,
): Sign | undefined {
  const code = tree.leaves.filter(({ role }) => role === 'code');
  const java = Object.entries(files).map(([path, text]) => ({ name: bareNameOf(path), text }));
  const ownNodes = java.filter(({ name }) => /^(Simple)?Node\.java$/.test(name));
  const mayTellByNode = jjtree && ownNodes.length === 0 && !code.some(({ text }) => OTHER_NODE.test(text));
  const inFile = (dialect: Dialect, test: (text: string) => boolean, among = java): Sign | undefined => {
    const file = among.find(({ text }) => test(text));
    return file && { dialect, reason: `the supertype of the class in ${file.name}` };
  };
  const isNodeClass = (text: string): boolean =>
    /^[\w ]*class \w+\s+extends\s+Node\b[^]*\bsuper\s*\(/m.test(text) && !OTHER_NODE.test(text);
  return (
    codeSign(code, mayTellByNode) ??
    inFile('parser-generator-cc', (it) => /^[\w ]*class \w+\s+extends\s+AbstractCharStream\b/m.test(it)) ??
    inFile(
      'javacc-8',
      (it) => /\bclass Node\b[^{]*\bimplements Tree\b[^]*\bjjtOpen\b/.test(it),
      jjtree ? ownNodes : [],
    ) ??
    inFile('javacc-8', isNodeClass, mayTellByNode ? java : [])
  );
}

/** The generator that the grammar is written for. Unless it is given, it is told by an option or a name that only it has. */
export function dialectOf(
  read: ReadResult,
  jjtree: boolean,
  { overrides = {}, dialect: given, files = {} }: Surroundings,
): { dialect: Dialect; problems: Problem[] } {
  const { grammar } = read;
  const signs = [
    ...grammar.options.flatMap(({ name }) => optionSign(name.text, { start: name.start, end: name.end })),
    ...Object.keys(overrides).flatMap((name) => optionSign(name)),
  ];
  const sign: Sign | undefined = given
    ? { dialect: given, reason: 'its build or its settings' }
    : (signs.at(0) ?? (grammar.language === 'java' ? nameSign(read, jjtree, files) : undefined));
  if (!sign || sign.dialect === 'javacc-7') return { dialect: 'javacc-7', problems: [] };
  const message = `This grammar is for ${GENERATORS[sign.dialect].name}, to judge by ${sign.reason}. jjlab knows its options and classes, but the parser's decisions follow JavaCC 7.0.12.`;
  return {
    dialect: sign.dialect,
    problems: [note('other-dialect', sign.span ?? nameSpanOf(grammar), message)],
  };
}
