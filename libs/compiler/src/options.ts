import { type Grammar, type OptionValue, type Problem, warning } from '@jjlab/grammar';
import type { Dialect } from '@jjlab/model';

// docs/options.md says what each option does here.
const JAVACC_DEFAULTS = {
  LOOKAHEAD: 1,
  CHOICE_AMBIGUITY_CHECK: 2,
  OTHER_AMBIGUITY_CHECK: 1,
  DEPTH_LIMIT: 0,
  BUILD_PARSER: true,
  BUILD_TOKEN_MANAGER: true,
  CACHE_TOKENS: false,
  COMMON_TOKEN_ACTION: false,
  DEBUG_LOOKAHEAD: false,
  DEBUG_PARSER: false,
  DEBUG_TOKEN_MANAGER: false,
  ERROR_REPORTING: true,
  FORCE_LA_CHECK: false,
  GENERATE_ANNOTATIONS: false,
  GENERATE_BOILERPLATE: true,
  GENERATE_CHAINED_EXCEPTION: false,
  GENERATE_GENERICS: false,
  GENERATE_STRING_BUILDER: false,
  IGNORE_ACTIONS: false,
  IGNORE_CASE: false,
  JAVA_UNICODE_ESCAPE: false,
  KEEP_LINE_COLUMN: true,
  LEGACY_EXCEPTION_HANDLING: true,
  NO_DFA: false,
  SANITY_CHECK: true,
  STATIC: true,
  STOP_ON_FIRST_ERROR: false,
  SUPPORT_CLASS_VISIBILITY_PUBLIC: true,
  TOKEN_MANAGER_USES_PARSER: false,
  UNICODE_INPUT: false,
  USER_CHAR_STREAM: false,
  USER_TOKEN_MANAGER: false,
  GRAMMAR_ENCODING: '',
  JAVA_TEMPLATE_TYPE: 'classic',
  JDK_VERSION: '1.5',
  NAMESPACE: '',
  OUTPUT_DIRECTORY: '.',
  OUTPUT_LANGUAGE: 'java',
  PARSER_CODE_GENERATOR: '',
  PARSER_INCLUDE: '',
  PARSER_SUPER_CLASS: '',
  STACK_LIMIT: '',
  TOKEN_EXTENDS: '',
  TOKEN_FACTORY: '',
  TOKEN_INCLUDE: '',
  TOKEN_MANAGER_CODE_GENERATOR: '',
  TOKEN_MANAGER_INCLUDE: '',
  TOKEN_MANAGER_SUPER_CLASS: '',
  TOKEN_SUPER_CLASS: '',
};

const JJTREE_DEFAULTS = {
  BUILD_NODE_FILES: true,
  MULTI: false,
  NODE_DEFAULT_VOID: false,
  NODE_SCOPE_HOOK: false,
  NODE_USES_PARSER: false,
  TRACK_TOKENS: false,
  VISITOR: false,
  VISITOR_METHOD_NAME_INCLUDES_TYPE_NAME: false,
  JJTREE_OUTPUT_DIRECTORY: '',
  NODE_CLASS: '',
  NODE_EXTENDS: '',
  /** `*` stands for `true`: each node class is its own factory. */
  NODE_FACTORY: '',
  NODE_INCLUDES: '',
  NODE_PACKAGE: '',
  NODE_PREFIX: 'AST',
  OUTPUT_FILE: '',
  VISITOR_DATA_TYPE: '',
  VISITOR_EXCEPTION: '',
  VISITOR_RETURN_TYPE: 'Object',
};

const DEFAULTS = { ...JAVACC_DEFAULTS, ...JJTREE_DEFAULTS };

type Values = Readonly<Record<string, OptionValue>>;

interface Generator {
  name: string;
  /** The options that it has and JavaCC 7.0.12 lacks. */
  further: Values;
  /** The options that it has dropped, with the value that they always have. */
  fixed: Partial<typeof DEFAULTS>;
}

export const GENERATORS: Readonly<Record<Dialect, Generator>> = {
  'javacc-7': { name: 'JavaCC 7', further: {}, fixed: {} },
  'javacc-8': {
    name: 'JavaCC 8',
    further: {
      CODE_GENERATOR: '',
      CPP_THROWS_EXCEPTIONS: false,
      CPP_USE_ARRAY: false,
      HAS_NAMESPACE: false,
      LIBRARY: '',
      NODE_DIRECTORY: '',
      SINGLE_TREE_FILE: true,
      TOKEN_CLASS: '',
      TOKEN_CONSTANTS_INCLUDE: '',
      TOKEN_CONSTANTS_NAMESPACE: '',
      TOKEN_NAMESPACE: '',
    },
    fixed: {},
  },
  'parser-generator-cc': {
    name: 'ParserGeneratorCC',
    further: {
      OUTPUT_ENCODING: 'UTF-8',
      PARSER_INCLUDES: '',
      TOKEN_INCLUDES: '',
      TOKEN_MANAGER_INCLUDES: '',
      TOKEN_MANAGER_SUPERCLASS: '',
    },
    fixed: { STATIC: false, LEGACY_EXCEPTION_HANDLING: false },
  },
};

export type Options = Readonly<typeof DEFAULTS>;
export type OptionOverrides = Values;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  boolean: 'true or false',
  number: 'a whole number above 0',
  string: 'a string in double quotes',
};

export function isJJTreeOption(name: string): boolean {
  return Object.hasOwn(JJTREE_DEFAULTS, name.toUpperCase());
}

/** The dialect that has this option, if JavaCC 7.0.12 lacks it. */
export function dialectOfOption(name: string): Dialect | undefined {
  const dialects = Object.keys(GENERATORS) as Dialect[];
  return dialects.find((it) => Object.hasOwn(GENERATORS[it].further, name.toUpperCase()));
}

function defaultOf(name: string, dialect: Dialect): OptionValue | undefined {
  const all: Values = { ...DEFAULTS, ...GENERATORS[dialect].further };
  return Object.hasOwn(all, name) ? all[name] : undefined;
}

export function findOverride(overrides: OptionOverrides, name: keyof Options): OptionValue | undefined {
  return Object.entries(overrides).find(([key]) => key.toUpperCase() === name)?.[1];
}

/** A command line gives every value as text. */
function coerce(name: string, value: OptionValue, dialect: Dialect): OptionValue {
  const text = String(value);
  const wanted = typeof defaultOf(name, dialect);
  if (/^(true|false)$/i.test(text) && (wanted === 'boolean' || name === 'NODE_FACTORY'))
    return /^t/i.test(text);
  if (wanted === 'number' && /^\d+$/.test(text)) return Number(text);
  return wanted === 'string' ? text : value;
}

function faultOf(name: string, value: OptionValue, jjtree: boolean, dialect: Dialect): string | undefined {
  const generator = GENERATORS[dialect];
  if (defaultOf(name, dialect) === undefined) {
    const other = dialectOfOption(name);
    return `${name} is not an option of ${generator.name}${other ? ` but of ${GENERATORS[other].name}` : ''}`;
  }
  const fixed = generator.fixed[name as keyof Options];
  if (fixed !== undefined && value !== fixed) return `${name} is always ${fixed} in ${generator.name}`;
  if (!jjtree && isJJTreeOption(name)) return `${name} is an option of JJTree, which needs a .jjt file`;
  const wanted = typeof defaultOf(name, dialect);
  const isBadNumber = typeof value === 'number' && !(Number.isInteger(value) && value > 0);
  if (typeof value !== wanted || isBadNumber) return `${name} takes ${TYPE_NAMES[wanted]}`;
  if (name === 'OUTPUT_LANGUAGE' && !/^(java|typescript|c\+\+)$/i.test(String(value))) {
    return 'OUTPUT_LANGUAGE takes "java" or "typescript"';
  }
  return undefined;
}

export const OPTION_NAMES: readonly string[] = Object.keys(DEFAULTS);

/** The value of an option that a build gives as text. Nothing if the grammar has no use for it. */
export function acceptedOption(
  name: string,
  text: string,
  jjtree: boolean,
  dialect: Dialect = 'javacc-7',
): OptionValue | undefined {
  const value = coerce(name, text, dialect);
  return faultOf(name, normalised(name, value, dialect), jjtree, dialect) ? undefined : value;
}

function normalised(name: string, value: OptionValue, dialect: Dialect): OptionValue {
  if (name === 'NODE_FACTORY' && typeof value === 'boolean') return value ? '*' : '';
  const takesNumber = name === 'JDK_VERSION' && dialect === 'parser-generator-cc';
  return takesNumber && typeof value === 'number' ? String(value) : value;
}

/** JavaCC 8 chooses its target by CODE_GENERATOR. Code in C# is passed over as that in C++ is. */
function withCounterparts({ CODE_GENERATOR: target = '', ...rest }: Values): Options {
  const known = Object.entries(rest).filter(([name]) => Object.hasOwn(DEFAULTS, name));
  const isForeign = /^(c\+\+|cpp|c#|csharp)$/i.test(String(target));
  return { ...DEFAULTS, ...Object.fromEntries(known), ...(isForeign && { OUTPUT_LANGUAGE: 'c++' }) };
}

type Given = Pick<Problem, 'span' | 'setting'> & { name: string; value: OptionValue };

/** An override wins over the file, and of two settings in the file the first holds. */
export function resolveOptions(
  grammar: Grammar,
  overrides: OptionOverrides,
  jjtree: boolean,
  dialect: Dialect,
): { options: Options; problems: Problem[] } {
  const problems: Problem[] = [];
  const collect = (settings: Given[]): Values => {
    const values = new Map<string, OptionValue>();
    for (const { name, value: given, span, setting } of settings) {
      const value = normalised(name, given, dialect);
      const fault =
        faultOf(name, value, jjtree, dialect) ?? (values.has(name) ? `${name} is already set` : undefined);
      const origin = setting ? ' from outside the grammar' : '';
      if (fault)
        problems.push({
          ...warning('bad-option', span, `${fault}, so this setting${origin} is ignored.`),
          ...(setting && { setting }),
        });
      else values.set(name, value);
    }
    return Object.fromEntries(values);
  };
  const inFile = grammar.options.map(({ name, value, valueSpan }) => ({
    name: name.text.toUpperCase(),
    value,
    span: { start: name.start, end: valueSpan.end },
  }));
  const fromOutside = Object.entries(overrides).map(([key, value]) => ({
    name: key.toUpperCase(),
    value: coerce(key.toUpperCase(), value, dialect),
    span: { start: 0, end: 0 },
    setting: ['options', key],
  }));
  const options = withCounterparts({
    ...GENERATORS[dialect].fixed,
    ...collect(inFile),
    ...collect(fromOutside),
  });
  return { options, problems };
}
