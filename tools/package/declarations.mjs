// Writes the declarations of what package.json exports. Our libs are not shipped apart, so their types are bundled.
import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { plainTypesOf } from './plain-types.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const OUT = join(ROOT, 'dist/types');

const readJson = (name) => JSON.parse(readFileSync(join(ROOT, name), 'utf8'));
const names = Object.values(readJson('package.json').exports).flatMap(({ types }) =>
  types ? basename(types, '.d.ts') : [],
);
const entryOf = (name) => join(ROOT, `apps/cli/src/entries/${name}.ts`);
const declarationsOf = (source) => source.replace(/\.ts$/, '.d.ts');
const sourceOf = (declarations) => declarations.replace(/\.d\.ts$/, '.ts');

const options = {
  ...ts.convertCompilerOptionsFromJson(readJson('tsconfig.base.json').compilerOptions, ROOT).options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
};
// A file that is reached only through node_modules would not be emitted.
const libs = globSync('libs/*/src/**/*.ts', { cwd: ROOT, absolute: true, ignore: ['**/*.test.ts'] });
const program = ts.createProgram([...names.map(entryOf), ...libs], options);

/** Serves each file's declarations from one program. Given sources, the bundler would make a program for each. */
const fromProgram = {
  name: 'from-program',
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    if (!/^(\.|@jjlab\/)/.test(specifier)) return false;
    return declarationsOf(
      ts.resolveModuleName(specifier, importer, options, ts.sys).resolvedModule.resolvedFileName,
    );
  },
  load(id) {
    const file = program.getSourceFile(sourceOf(id));
    if (file.fileName.includes('libs/model/src/schemas/'))
      return plainTypesOf(file, program.getTypeChecker());
    let text;
    const { diagnostics } = program.emit(file, (_name, emitted) => (text = emitted));
    if (text === undefined) this.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    return text;
  },
};

const bundle = await rollup({
  input: Object.fromEntries(names.map((name) => [name, declarationsOf(entryOf(name))])),
  plugins: [fromProgram, dts()],
  // What the libs import for their own use must not stay behind as a bare import.
  treeshake: { moduleSideEffects: false },
  onwarn({ code, message }) {
    // Types that only internal members mention are left unexported on purpose.
    const isHarmless =
      ['CIRCULAR_DEPENDENCY', 'UNUSED_EXTERNAL_IMPORT'].includes(code) || message.includes('TS2742');
    if (!isHarmless) throw new Error(message);
  },
});
rmSync(OUT, { recursive: true, force: true });
await bundle.write({ dir: OUT, hoistTransitiveImports: false });
