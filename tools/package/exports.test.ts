// What the built package offers. A name that is listed here is promised for good.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries(manifest.exports).filter(([, { types }]) => types);

it('exports these names, and declares just the values that it has', async () => {
  const files = entries.map(([, { types }]) => join(ROOT, types));
  const program = ts.createProgram(files, { noLib: true, types: [], module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const isValue = (symbol) =>
    ((symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags &
      ts.SymbolFlags.Value) !==
    0;
  const lines = [];
  for (const [index, [subpath, { default: code }]] of entries.entries()) {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(files[index])),
    );
    const values = Object.keys(await import(/* @vite-ignore */ join(ROOT, code)));
    expect(values.sort()).toEqual(
      symbols
        .filter(isValue)
        .map(({ name }) => name)
        .sort(),
    );
    const names = symbols.map((it) => `${isValue(it) ? '' : 'type '}${it.name}`).sort();
    lines.push(...names.map((name) => `${join('jjlab', subpath)} ${name}\n`));
  }
  await expect(lines.join('')).toMatchFileSnapshot('exports.txt');
});

it.each(['runtime', 'charstream', 'lucene'])(
  'jjlab/%s imports nothing from outside, so it runs in a browser',
  (name) => {
    const files = new Set([join(ROOT, manifest.exports[`./${name}`].default)]);
    for (const file of files) {
      for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
        expect(fileName).toMatch(/^\.\//);
        files.add(join(dirname(file), fileName));
      }
    }
    expect(files.size).toBeGreaterThan(1);
  },
);

const script = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
const HOOKS = script(`import { writeSync } from 'node:fs';
  export function resolve(specifier, context, next) {
    if (context.parentURL?.includes('/dist/cli/') && !/^(\\.|node:)/.test(specifier)) writeSync(2, 'loads ' + specifier + '\\n');
    return next(specifier, context);
  }`);

it.each([
  ['--help', ['commander']],
  ['parse - README.md', ['astring', 'commander']],
  [
    'generate - --out none --check',
    ['@jridgewell/gen-mapping', '@jridgewell/remapping', 'astring', 'commander'],
  ],
])('jjlab %s loads only the packages that it uses', (line, packages) => {
  const register = script(`(await import('node:module')).register(${JSON.stringify(HOOKS)});`);
  const { stderr } = spawnSync(
    process.execPath,
    ['--import', register, manifest.bin.jjlab, ...line.split(' ')],
    {
      cwd: ROOT,
      encoding: 'utf8',
      input: 'PARSER_BEGIN(G) class G {} PARSER_END(G) void S() : {} { "a" }',
    },
  );
  expect([...new Set(stderr.match(/(?<=^loads ).*/gm))].sort()).toEqual(packages);
});
