// What was found, and from where. Paths start at the grammar's folder.
import { type Dialect, findSetting } from '@jjlab/model';
import type { Build, Root } from '../build/build';
import type { ReadProject } from '../read-source';
import type { Verdict } from './reach';
import { scanGrammar } from './scan-grammar';

/** `file` is the build file or the settings file. */
export interface Origin {
  from: 'grammar' | 'build' | 'settings' | 'command-line' | 'guess';
  file?: string;
}

export interface ProjectReport {
  /** `named`: the setting `sources` gives the files. `none`: the grammar has no Java, or no place on disk. */
  search: 'found' | 'named' | 'none';
  settingsFile?: string;
  /** Nothing outside this folder and the roots is looked at. */
  top?: string;
  /** Whether a search has met its limit of folders. */
  isCut: boolean;
  builds: Pick<Build, 'tool' | 'file'>[];
  roots: Root[];
  options: ({ name: string; value: string } & Origin)[];
  /** Of the sources. */
  encoding?: { name: string } & Origin;
  dialect?: { name: Dialect } & Origin;
  /** The Java files that the code mentions. */
  files: string[];
  /** The committed files that a grammar makes too. */
  generated: { file: string; verdict: Verdict }[];
  grammars: { file: string; parser: string; options: Record<string, unknown> }[];
  resources: { name: string; file: string }[];
}

export async function reportOn({ source, stated, finding }: ReadProject): Promise<ProjectReport> {
  const nameOf = (path: string): string => finding?.index.tree.nameOf(path) ?? path;
  const fromBuild = (file?: string): Origin => ({ from: 'build', file: file && nameOf(file) });
  const fromUser = (...path: string[]): Origin => {
    const file = findSetting(source, path)?.name;
    return file === undefined ? { from: 'command-line' } : { from: 'settings', file };
  };
  const { choices, builds = [], reach } = finding ?? {};

  const own = scanGrammar(source.grammar, source.fileName ?? '').options;
  const options = new Map<string, ProjectReport['options'][number]>();
  const add = (values: object | undefined, originOf: (name: string) => Origin): void => {
    for (const [name, value] of Object.entries(values ?? {}))
      options.set(name.toUpperCase(), { name: name.toUpperCase(), value: String(value), ...originOf(name) });
  };
  add(own, () => ({ from: 'grammar' }));
  add(choices?.options, () => fromBuild(choices?.file));
  add(stated.options, (name) => fromUser('options', name));

  const building = builds.find((it) => it.encoding);
  const encodings: [string | undefined, Origin][] = [
    [stated.encoding, fromUser('encoding')],
    [finding?.guessedEncoding, { from: 'guess' }],
    [building?.encoding, fromBuild(building?.file)],
    [choices?.encoding, fromBuild(choices?.file)],
    [own.GRAMMAR_ENCODING, { from: 'grammar' }],
  ];
  const [encoding] = encodings.flatMap(([name, origin]) => (name ? { name, ...origin } : []));
  const { dialect } = source.settings;
  const top = finding?.index.layout.top;
  const grammars = (reach?.grammars ?? []).map((it) => ({
    file: nameOf(it.path),
    parser: it.scan.parser,
    options: it.options,
  }));
  return {
    search: finding ? 'found' : stated.sources ? 'named' : 'none',
    settingsFile: source.settingsFile?.name,
    top: top && nameOf(top),
    isCut: (await finding?.index.survey())?.isCut ?? false,
    builds: builds.map(({ tool, file }) => ({ tool, file: nameOf(file) })),
    roots: [...(reach?.path.roots ?? []), ...(finding?.index.layout.resources ?? [])].map(
      ({ path, reason, statedIn }) => ({
        path: nameOf(path),
        reason,
        statedIn: statedIn && nameOf(statedIn),
      }),
    ),
    options: [...options.values()],
    encoding,
    dialect: dialect && {
      name: dialect,
      ...(stated.dialect ? fromUser('dialect') : fromBuild(choices?.file)),
    },
    files: Object.keys(source.files ?? {})
      .filter((file) => !grammars.some((it) => it.file === file))
      .sort(),
    generated: [...(reach?.verdicts ?? [])].map(([path, verdict]) => ({ file: nameOf(path), verdict })),
    grammars,
    resources: (finding?.resources ?? []).map(({ name, path }) => ({ name, file: nameOf(path) })),
  };
}
