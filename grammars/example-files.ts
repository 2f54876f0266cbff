// Vite replaces each glob with a table of lazy imports, so a file is fetched only when its example is chosen.

type Importers = Record<string, () => Promise<string>>;

const SOURCES: Importers = import.meta.glob<string>(
  ['./*/*.{jj,jjt}', './*/*.jjlab.json', './*/*.java', './*/tests/*.jjtest'],
  { query: '?raw', import: 'default' },
);
const TEXT_INPUTS: Importers = import.meta.glob<string>(
  ['./*/tests/example.*', '!**/*.{golden,jjtest,pdf}'],
  {
    query: '?raw',
    import: 'default',
  },
);
/** As data URLs, since `?raw` would read them as UTF-8. */
const BINARY_INPUTS: Importers = import.meta.glob<string>('./*/tests/example.pdf', {
  query: '?inline',
  import: 'default',
});

interface ExampleFile {
  name: string;
  bytes: Uint8Array;
}

export interface ExampleFiles {
  /** The grammar, its settings, its Java files and its test files. */
  sources: ExampleFile[];
  inputs: ExampleFile[];
}

const encodeText = (text: string): Uint8Array => new TextEncoder().encode(text);
const decodeDataUrl = (url: string): Uint8Array =>
  Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (character) => character.charCodeAt(0));

function load(importers: Importers, id: string, toBytes: typeof encodeText): Promise<ExampleFile[]> {
  return Promise.all(
    Object.entries(importers)
      .filter(([path]) => path.startsWith(`./${id}/`))
      .map(async ([path, read]) => ({ name: path.replace(/^.*\//, ''), bytes: toBytes(await read()) })),
  );
}

export async function loadExampleFiles(id: string): Promise<ExampleFiles> {
  const [sources, ...inputs] = await Promise.all([
    load(SOURCES, id, encodeText),
    load(TEXT_INPUTS, id, encodeText),
    load(BINARY_INPUTS, id, decodeDataUrl),
  ]);
  return { sources, inputs: inputs.flat() };
}
