import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { expect, test } from 'vitest';

// Between projects, ESLint keeps the layers in order. This looks at the files inside each.

/** Types that are recursive by nature, each pair being one import. No value may close a circle. */
const RECURSIVE_TYPES = [
  // A type names its class, and a class has members, a scope and supertypes, which are made of types.
  'libs/java/src/model/types.ts -> libs/java/src/model/java-class.ts',
  'libs/java/src/model/members.ts -> libs/java/src/model/java-class.ts',
  'libs/java/src/model/implicit-members.ts -> libs/java/src/model/java-class.ts',
  'libs/java/src/model/type-scope.ts -> libs/java/src/model/java-class.ts',
  'libs/java/src/model/type-scope.ts -> libs/java/src/model/class-table.ts',
];

type Sources = Map<string, string>;

function importsOf(file: string, sources: Sources): string[] {
  const { statements } = ts.createSourceFile(file, sources.get(file)!, ts.ScriptTarget.Latest);
  return statements.flatMap((node) => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return [];
    const specifier = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    if (!specifier?.startsWith('.')) return [];
    const path = posix.join(posix.dirname(file), specifier);
    const target = [path, `${path}.ts`, `${path}.tsx`, `${path}/index.ts`].find((it) => sources.has(it));
    const isExcused =
      ts.isTypeOnlyImportOrExportDeclaration(
        ts.isImportDeclaration(node) ? (node.importClause ?? node) : node,
      ) && RECURSIVE_TYPES.includes(`${file} -> ${target}`);
    return target && !isExcused ? [target] : [];
  });
}

function circlesIn(sources: Sources): string[] {
  const circles: string[] = [];
  const seen = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' -> '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of importsOf(file, sources)) visit(next, [...path, file]);
  };
  for (const file of sources.keys()) visit(file, []);
  return circles;
}

test('a circle is found through values, types and exports', () => {
  const sources = new Map([
    ['a.ts', "import { b } from './b'; import './d';"],
    ['b/index.ts', "export * from '../c';"],
    ['c.tsx', "import './d'; import type { A } from './a';"],
    ['d.ts', ''],
  ]);
  expect(circlesIn(sources)).toEqual(['a.ts -> b/index.ts -> c.tsx -> a.ts']);
});

test('no file imports itself through others', () => {
  const cwd = fileURLToPath(new URL('../../', import.meta.url));
  const files = globSync('{apps,libs,tools,grammars,e2e}/**/*.{ts,tsx,mjs}', {
    cwd,
    ignore: ['**/node_modules', '**/dist'],
  });
  expect(files.length).toBeGreaterThan(500);
  expect(circlesIn(new Map(files.sort().map((it) => [it, readFileSync(cwd + it, 'utf8')])))).toEqual([]);
});
