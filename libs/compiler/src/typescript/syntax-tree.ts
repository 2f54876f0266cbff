import { parse } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import { type Code, error, type Problem } from '@jjlab/grammar';

/** A piece of embedded code, parsed inside some text that makes a whole program of it. */
export interface ParsedCode {
  code: Code;
  program: Program;
  /** Subtract it from a position in `program` to get an index in `code.text`. */
  shift: number;
}

/** Code is walked by recursion, here and in the tools after us. A chain such as `a + b + c` counts as nesting. */
const DEPTH_LIMIT = 1000;
/** How often Babel may read each character. */
const READING_LIMIT = 100;

/**
 * Where a bracket can open an arrow function, Babel tries that and then the other reading, so the time doubles with each
 * level. It has no budget of its own, but reads through `charCodeAt`.
 */
function withReadingLimit(text: string): string {
  let left = READING_LIMIT * text.length + 100_000;
  const charCodeAt = (index: number): number => {
    if (left-- < 0) throw new RangeError();
    return text.charCodeAt(index);
  };
  return Object.assign(new String(text), { charCodeAt }) as unknown as string;
}

/** Sucrase reads these twice, so they count for many levels. */
function isReadTwice(parent: Node, key: string, child: Node): boolean {
  if (parent.type === 'ArrowFunctionExpression') return key === 'params';
  return key === 'alternate' && child.type === 'ArrowFunctionExpression';
}

function isTooDeep(root: Node): boolean {
  const pending = [{ node: root, depth: 0 }];
  for (const { node, depth } of pending) {
    if (depth > DEPTH_LIMIT) return true;
    forEachChild(node, (child, key) =>
      pending.push({ node: child, depth: depth + (isReadTwice(node, key, child) ? 100 : 1) }),
    );
  }
  return false;
}

export function parseCode(
  code: Code,
  before: string,
  after: string,
  problems: Problem[],
): ParsedCode | undefined {
  try {
    const { program } = parse(withReadingLimit(`${before}${code.text}\n${after}`), {
      sourceType: 'module',
      plugins: ['typescript'],
      allowSuperOutsideMethod: true,
      allowUndeclaredExports: true,
      attachComment: false,
    });
    if (isTooDeep(program)) throw new RangeError();
    return { code, program, shift: before.length };
  } catch (thrown) {
    if (thrown instanceof RangeError) {
      const start = code.end - code.text.trimStart().length;
      const message = 'This code is nested too deeply, or chains too many operators. Split it up.';
      problems.push(error('syntax', { start, end: start }, message));
      return undefined;
    }
    const { pos = 0, message } = thrown as Error & { pos?: number };
    const start = code.start + Math.max(0, Math.min(pos - before.length, code.text.trimEnd().length - 1));
    const length = /^[\w$]*/.exec(code.text.slice(start - code.start))?.[0].length ?? 0;
    const reason = message.replace(/\.? \(\d+:\d+\)$/, '');
    problems.push(
      error('syntax', { start, end: start + length }, `This is not valid TypeScript: ${reason}.`),
    );
    return undefined;
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  for (const [key, value] of Object.entries(node)) {
    for (const child of Array.isArray(value) ? (value as unknown[]) : [value])
      if (isNode(child)) visit(child, key);
  }
}

/** The names that a pattern, a parameter or a declaration binds. */
export function namesBoundBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap((it) => namesBoundBy(it.type === 'RestElement' ? it : it.value));
    case 'ArrayPattern':
      return node.elements.flatMap(namesBoundBy);
    case 'AssignmentPattern':
      return namesBoundBy(node.left);
    case 'RestElement':
      return namesBoundBy(node.argument);
    case 'TSParameterProperty':
      return namesBoundBy(node.parameter);
    case 'VariableDeclaration':
      return node.declarations.flatMap((it) => namesBoundBy(it.id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return namesBoundBy(node.id);
    case 'ImportDeclaration':
      return node.specifiers.map((it) => it.local.name);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration?.type === 'Identifier' ? [] : namesBoundBy(node.declaration);
    default:
      return [];
  }
}
