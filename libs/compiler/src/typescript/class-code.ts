import type { ClassDeclaration, Node, Statement } from '@babel/types';
import { type Code, error } from '@jjlab/grammar';
import type { Snippet } from '../snippet';
import { findNode, OUTSIDE_CLASSES, PARSER_NAMES, type Rewriter, TOKEN_MANAGER_NAMES } from './rewriter';
import { namesBoundBy, type ParsedCode } from './syntax-tree';

export interface ClassCode {
  members: Snippet;
  memberNames: string[];
  memberNodes: readonly Node[];
  hasStatics: boolean;
}

export interface ParserCode extends ClassCode {
  prelude: Snippet;
  epilogue: Snippet;
  /** Whether anything outside the class can hold a value. */
  hasValues: boolean;
}

const NO_CLASS: ClassCode = { members: '', memberNames: [], memberNodes: [], hasStatics: false };
const STATELESS = /^(FunctionDeclaration|TS(Interface|TypeAlias|Enum)Declaration|EmptyStatement)$/;

function declarationOf(statement: Statement): Node {
  return ('declaration' in statement && statement.declaration) || statement;
}

function readClass(
  rewriter: Rewriter,
  parsed: ParsedCode,
  { body }: ClassDeclaration,
  names: ReadonlySet<string>,
): ClassCode {
  // The brace that closes TOKEN_MGR_DECLS was added for parsing, and lies past the code's own text.
  const to = Math.min((body.end ?? 0) - 1 - parsed.shift, parsed.code.text.length);
  const range = { from: (body.start ?? 0) + 1 - parsed.shift, to };
  return {
    members: rewriter.rewrite(parsed, body.body, { members: names, locals: new Set() }, range).code,
    memberNames: body.body.flatMap((member) => ('key' in member ? namesBoundBy(member.key) : [])),
    memberNodes: body.body,
    hasStatics: body.body.some((member) => member.type === 'StaticBlock' || member.static === true),
  };
}

export function readTokenManagerCode(rewriter: Rewriter, code: Code | undefined): ClassCode {
  const parsed = code && rewriter.parse(code, 'class jj_ extends jj {', '}');
  const declaration = parsed?.program.body[0];
  return parsed && declaration?.type === 'ClassDeclaration'
    ? readClass(rewriter, parsed, declaration, TOKEN_MANAGER_NAMES)
    : NO_CLASS;
}

/** Splits what stands between PARSER_BEGIN and PARSER_END around the parser's class, which may be left out. */
export function readParserCode(rewriter: Rewriter, code: Code | undefined, parserName: string): ParserCode {
  const parsed = code && rewriter.parse(code, '', '');
  if (!parsed) return { ...NO_CLASS, prelude: '', epilogue: '', hasValues: false };
  const { body } = parsed.program;
  for (const name of body.flatMap(namesBoundBy)) rewriter.moduleNames.add(name);
  const refuse = (node: Node | null | undefined, message: string): void => {
    const span = node && { start: code.start + (node.start ?? 0), end: code.start + (node.end ?? 0) };
    if (span) rewriter.problems.push(error('unsupported-code', span, message));
  };
  refuse(
    findNode(parsed.program, (node) => node.type === 'TSModuleDeclaration' && !node.declare),
    'A grammar cannot hold a namespace. Use an object, or import a module.',
  );

  const holder = body.find(
    (it) => declarationOf(it).type === 'ClassDeclaration' && namesBoundBy(it)[0] === parserName,
  );
  const declaration = holder && (declarationOf(holder) as ClassDeclaration);
  refuse(
    declaration?.superClass,
    `${parserName} extends jjlab's own Parser, so it can have no other superclass.`,
  );
  const outside = (from: number, to: number): Snippet =>
    rewriter.rewrite(parsed, [parsed.program], OUTSIDE_CLASSES, { from, to }).code;
  return {
    ...(declaration ? readClass(rewriter, parsed, declaration, PARSER_NAMES) : NO_CLASS),
    prelude: outside(0, holder?.start ?? code.text.length),
    epilogue: outside(holder?.end ?? code.text.length, code.text.length),
    hasValues: body.some((it) => it !== holder && !STATELESS.test(declarationOf(it).type)),
  };
}
