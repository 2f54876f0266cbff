// The classes that a grammar declares, and those that JavaCC and JJTree write for it.
import type { Settings } from '@jjlab/model';
import { isWord, type JavaScan, lexemesOf, qualify, scanJava } from './scan-java';

export type OptionValues = NonNullable<Settings['options']>;

/**
 * `declared`: the parser and what stands with it in the grammar. `rewritten`: JavaCC writes it on every run. `tree`: so
 * does JJTree, but a build may put a file of the project in its place. `boilerplate`: it is written unless edited.
 */
export type Making = 'declared' | 'rewritten' | 'tree' | 'boilerplate';

export interface GrammarScan extends JavaScan {
  /** Qualified. */
  parser: string;
  isJJTree: boolean;
  /** Those in force, by their names in capitals. */
  options: Record<string, string | undefined>;
  /** By qualified name. */
  makes: Map<string, Making>;
  /** The classes that its options name, as its code would name them. */
  optionClasses: string[];
}

const STREAM_CLASSES = [
  ...['', 'Simple', 'Java', 'Abstract'].map((kind) => `${kind}CharStream`),
  ...['', 'String', 'Stream'].map((kind) => `${kind}Provider`),
];
const BOILERPLATE = ['Token', 'ParseException', 'TokenMgrError', 'TokenMgrException', 'TokenManager'];
const NAMES_A_CLASS =
  /^(NODE_(CLASS|EXTENDS|FACTORY)|TOKEN_(EXTENDS|FACTORY)|\w+_SUPER_CLASS|VISITOR_(DATA_TYPE|RETURN_TYPE|EXCEPTION))$/;

/** `outside` are the options from a build or from settings, which win. */
export function scanGrammar(text: string, fileName: string, outside: OptionValues = {}): GrammarScan {
  const lexemes = lexemesOf(text);
  const begin = lexemes.indexOf('PARSER_BEGIN');
  const options = optionsIn(lexemes.slice(0, Math.max(begin, 0)));
  for (const [name, value] of Object.entries(outside)) options[name.toUpperCase()] = String(value);
  const scan = scanJava(lexemes.slice(begin + 1));
  // The name of a token is no reason to search for a class.
  lexemes.forEach((lexeme, at) => {
    const isLabel = lexemes[at + 1] === ':' && (lexemes[at - 1] === '<' || lexemes[at - 1] === '#');
    if (isLabel && scan.names.has(lexeme)) scan.names.set(lexeme, false);
  });
  const name = begin < 0 ? '' : (lexemes[begin + 2] ?? '');
  const isJJTree = /\.jjt?$/i.test(fileName) ? /t$/i.test(fileName) : annotationsIn(lexemes).length > 0;
  const isOn = (option: string, usual = false): boolean =>
    options[option] === undefined ? usual : /^true$/i.test(options[option]);

  const makes = new Map<string, Making>();
  const add = (making: Making, packageName: string, names: string[]): void =>
    names.forEach((it) => makes.set(qualify(packageName, it), making));
  add('boilerplate', scan.packageName, [...BOILERPLATE, ...STREAM_CLASSES]);
  if (isJJTree) {
    // Versions of JJTree differ in which classes go to NODE_PACKAGE.
    for (const packageName of new Set([scan.packageName, options.NODE_PACKAGE || scan.packageName])) {
      const nodes = isOn('MULTI') ? nodeNamesIn(lexemes, isOn('NODE_DEFAULT_VOID')) : [];
      const classes = nodes.map((it) => (options.NODE_PREFIX ?? 'AST') + it);
      add('boilerplate', packageName, ['Node', 'SimpleNode', 'Tree', ...classes]);
      add('rewritten', packageName, [`${name}TreeConstants`]);
      add('tree', packageName, [`JJT${name}State`]);
      if (isOn('VISITOR')) add('tree', packageName, [`${name}Visitor`, `${name}DefaultVisitor`]);
    }
    if (options.NODE_PACKAGE) scan.wildcards.push(options.NODE_PACKAGE);
  }
  const writesTokenManager = !isOn('USER_TOKEN_MANAGER') && isOn('BUILD_TOKEN_MANAGER', true);
  add(writesTokenManager ? 'rewritten' : 'tree', scan.packageName, [`${name}TokenManager`]);
  add('rewritten', scan.packageName, [`${name}Constants`]);
  add('declared', scan.packageName, [name, ...scan.classes]);

  const optionClasses = Object.entries(options).flatMap(([option, value = '']) =>
    NAMES_A_CLASS.test(option) && !/^(true|false)$/i.test(value) ? namesIn(value) : [],
  );
  return { ...scan, parser: qualify(scan.packageName, name), isJJTree, options, makes, optionClasses };
}

/** Only some generators and options make a class of this name, and a project may well have its own. */
export function isSeldomMade(name: string): boolean {
  return /(^|\.)(Tree|Provider|TokenManager|CharStream)$/.test(name);
}

/** The dotted names in a piece of Java. */
export function namesIn(code: string): string[] {
  return [...scanJava(lexemesOf(code)).names.keys()];
}

/** Of two settings of an option the first holds. */
function optionsIn(lexemes: string[]): GrammarScan['options'] {
  const options: GrammarScan['options'] = {};
  lexemes.forEach((lexeme, at) => {
    if (lexeme === '=' && isWord(lexemes[at - 1]))
      options[lexemes[at - 1].toUpperCase()] ??= lexemes[at + 1]?.replace(/^"|"$/g, '');
  });
  return options;
}

/** In `<#DIGIT: ...>` the sign marks a private token. */
function annotationsIn(lexemes: string[]): string[] {
  return lexemes.filter((it, at) => lexemes[at - 1] === '#' && lexemes[at - 2] !== '<' && isWord(it));
}

function nodeNamesIn(lexemes: string[], isVoidByDefault: boolean): string[] {
  const names = annotationsIn(lexemes).filter((it) => it !== 'void');
  if (isVoidByDefault) return names;
  // A production's head lies outside all braces, and its name stands before the first parenthesis there.
  let depth = 0;
  let production: string | undefined;
  for (let at = lexemes.indexOf('PARSER_END') + 4; at < lexemes.length; at++) {
    const lexeme = lexemes[at];
    if (depth === 0 && lexeme === '(' && lexemes[at - 2] !== '#') production ??= lexemes[at - 1];
    else if (depth === 0 && lexeme === '#') production = '';
    else if (lexeme === '}') depth--;
    else if (lexeme === '{' && depth++ === 0) {
      if (production) names.push(production);
      production = undefined;
    }
  }
  return names;
}
