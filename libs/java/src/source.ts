import { joinModules } from '@jjlab/runtime/source';

const FILES = import.meta.glob<string>(['./support/*.ts', '!**/*index.ts', '!**/*.test.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The files of the support library that these names need, as one TypeScript module. */
export function librarySourceFor(names: readonly string[]): string {
  const needed = new Set<string>();
  const add = (path: string): void => {
    if (needed.has(path)) return;
    for (const [, name] of FILES[path].matchAll(/^import [^;]* from '\.\/(.*)';/gm))
      add(`./support/${name}.ts`);
    needed.add(path);
  };
  const used = new Set(names);
  for (const [path, text] of Object.entries(FILES)) {
    if ([...text.matchAll(/^export (?:function|class|const) (\w+)/gm)].some(([, name]) => used.has(name)))
      add(path);
  }
  return needed.size === 0 ? 'export {};\n' : joinModules([...needed].map((path) => FILES[path]));
}
