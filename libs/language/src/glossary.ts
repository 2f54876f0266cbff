// What hover and completion say of JavaCC's own words.
import type { Options } from '@jjlab/compiler';

const FOR_CPP = "Serves JavaCC's C++ target. It means nothing for Java or TypeScript.";

export const OPTION_NOTES: Record<keyof Options, string> = {
  LOOKAHEAD: 'How many tokens a choice looks at where it has no LOOKAHEAD of its own.',
  CHOICE_AMBIGUITY_CHECK: 'How many tokens are compared in the search for conflicts between alternatives.',
  OTHER_AMBIGUITY_CHECK: 'How many tokens are compared in the search for conflicts at options and loops.',
  DEPTH_LIMIT: 'More nested calls of productions than this are a syntax error.',
  BUILD_PARSER: 'Whether the parser is generated.',
  BUILD_TOKEN_MANAGER: 'Whether the token manager is generated.',
  CACHE_TOKENS: 'The parser reads one token ahead, before it needs it.',
  COMMON_TOKEN_ACTION: 'The token manager calls your method CommonTokenAction with each token.',
  DEBUG_LOOKAHEAD: 'The parser prints its calls and what its lookaheads scan.',
  DEBUG_PARSER: 'The parser prints its calls and the tokens that it consumes.',
  DEBUG_TOKEN_MANAGER: 'The token manager prints what it matches.',
  ERROR_REPORTING: 'Syntax errors list the expected tokens. Always on in jjlab.',
  FORCE_LA_CHECK: 'Choices are checked for conflicts even where they have a lookahead.',
  GENERATE_ANNOTATIONS: "JavaCC's generated Java carries annotations.",
  GENERATE_BOILERPLATE: 'Whether the classes that all parsers share are written beside this one.',
  GENERATE_CHAINED_EXCEPTION: "JavaCC's generated Java chains exceptions to their causes.",
  GENERATE_GENERICS: "JavaCC's generated Java uses generics.",
  GENERATE_STRING_BUILDER: "JavaCC's generated Java uses StringBuilder in place of StringBuffer.",
  IGNORE_ACTIONS: 'Leaves out the declarations, actions, arguments and assignments of productions.',
  IGNORE_CASE: 'All tokens match in upper and lower case alike.',
  JAVA_UNICODE_ESCAPE: 'Unicode escapes in the input are decoded before tokens are matched.',
  KEEP_LINE_COLUMN: 'Tokens know their lines and columns. Always on in jjlab.',
  LEGACY_EXCEPTION_HANDLING: 'A lexical error is a TokenMgrError, and otherwise a TokenMgrException.',
  NO_DFA: "Tunes JavaCC's own token manager. It means nothing in jjlab.",
  SANITY_CHECK: 'The grammar is checked for left recursion, empty loops and conflicts.',
  STATIC: "The members of JavaCC's parser are static. In jjlab every parser is an instance.",
  STOP_ON_FIRST_ERROR: FOR_CPP,
  SUPPORT_CLASS_VISIBILITY_PUBLIC: "JavaCC's Token, ParseException and the like are public classes.",
  TOKEN_MANAGER_USES_PARSER: 'The token manager has a field named parser.',
  UNICODE_INPUT: 'The input may hold any character. Always on in jjlab.',
  USER_CHAR_STREAM: 'The token manager reads a CharStream that you supply.',
  USER_TOKEN_MANAGER: 'You supply the token manager, so productions may name tokens that are not defined.',
  GRAMMAR_ENCODING: "The encoding of the grammar's file.",
  JAVA_TEMPLATE_TYPE: 'Which set of Java classes JavaCC writes. The modern one reads from a Provider.',
  JDK_VERSION: 'The version of Java that JavaCC writes for.',
  NAMESPACE: FOR_CPP,
  OUTPUT_DIRECTORY: 'The folder that JavaCC writes to. jjlab takes --out.',
  OUTPUT_LANGUAGE: 'The language of the embedded code.',
  PARSER_CODE_GENERATOR: 'A class that writes the parser for another target of JavaCC.',
  PARSER_INCLUDE: FOR_CPP,
  PARSER_SUPER_CLASS: FOR_CPP,
  STACK_LIMIT: FOR_CPP,
  TOKEN_EXTENDS: 'The superclass of Token.',
  TOKEN_FACTORY: 'A class whose method newToken makes the tokens.',
  TOKEN_INCLUDE: FOR_CPP,
  TOKEN_MANAGER_CODE_GENERATOR: 'A class that writes the token manager for another target of JavaCC.',
  TOKEN_MANAGER_INCLUDE: FOR_CPP,
  TOKEN_MANAGER_SUPER_CLASS: 'The superclass of the token manager.',
  TOKEN_SUPER_CLASS: FOR_CPP,
  BUILD_NODE_FILES: 'JJTree writes the classes of the nodes.',
  MULTI: 'Each kind of node has a class of its own.',
  NODE_DEFAULT_VOID: 'A production makes a node only if it has an annotation.',
  NODE_SCOPE_HOOK: 'The parser calls your methods jjtreeOpenNodeScope and jjtreeCloseNodeScope.',
  NODE_USES_PARSER: 'The constructor of a node is given the parser.',
  TRACK_TOKENS: 'Each node knows its first and its last token.',
  VISITOR: 'Nodes accept visitors.',
  VISITOR_METHOD_NAME_INCLUDES_TYPE_NAME: "The names of a visitor's methods hold those of the nodes.",
  JJTREE_OUTPUT_DIRECTORY: 'The folder that JJTree writes to.',
  NODE_CLASS: 'The superclass of the node classes, in place of SimpleNode.',
  NODE_EXTENDS: 'The superclass of SimpleNode.',
  NODE_FACTORY: 'A class whose method jjtCreate makes the nodes. With true, each node class has its own.',
  NODE_INCLUDES: FOR_CPP,
  NODE_PACKAGE: 'The package of the node classes.',
  NODE_PREFIX: 'What the names of the node classes start with.',
  OUTPUT_FILE: 'The name of the grammar that JJTree writes.',
  VISITOR_DATA_TYPE: 'The type of the value that is passed to a visitor.',
  VISITOR_EXCEPTION: 'An exception that visitors may throw.',
  VISITOR_RETURN_TYPE: 'The type that visitors return.',
};

export const OPTION_CHOICES: Partial<Record<string, string[]>> = {
  OUTPUT_LANGUAGE: ['"java"', '"typescript"'],
  JAVA_TEMPLATE_TYPE: ['"classic"', '"modern"'],
};

export const KEYWORD_NOTES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    TOKEN:
      'What these rules match goes to the parser. The longest match wins, and of equal ones the first rule.',
    SKIP: 'What these rules match is dropped.',
    MORE: 'What these rules match becomes the start of the next token.',
    SPECIAL_TOKEN:
      'What these rules match is hidden from the parser, and kept as the `specialToken` of the next token.',
    IGNORE_CASE: 'The rules of this block match in upper and lower case alike.',
    TOKEN_MGR_DECLS: 'Fields and methods of the token manager, for lexical actions to use.',
    JAVACODE: 'A production that is all code. No lookahead can see into it.',
    LOOKAHEAD:
      'Decides whether to take what follows: by a number of tokens, by an expansion to scan, by a `{ condition }`, ' +
      'or by several of these. Inside another scan, only its condition counts.',
    PARSER_BEGIN: "Up to PARSER_END stand the imports and the parser's class.",
    try: 'Catches what the expansion inside throws, such as a ParseException.',
    EOF: 'The end of the input.',
    DEFAULT: 'The lexical state in which the token manager starts, and that of every block that lists none.',
  }),
);

export function optionNote(name: string): string | undefined {
  return Object.hasOwn(OPTION_NOTES, name) ? OPTION_NOTES[name as keyof Options] : undefined;
}
