// The steps from a grammar to its project.
import type { GrammarSource, Settings } from '@jjlab/model';
import type { Build } from '../build/build';
import { type BuildChoices, choicesFor } from '../build/read-builds';
import { type Decoding, grammarDecoding } from '../encoding';
import { FileError } from '../file-error';
import type { ProjectFiles } from '../project-files';
import { mergeSettings } from '../settings';
import { decodeTogether } from './decode-together';
import { FileTree } from './file-tree';
import { layoutOf, surroundingsOf } from './layout';
import { findMains, type Main, mainsNamed } from './mains';
import { join } from './paths';
import { ProjectIndex } from './project-index';
import { loadsClasses, Reach } from './reach';
import { classNamesIn, findResources, type Resource } from './resources';
import { namesIn, scanGrammar } from './scan-grammar';
import { SourcePath } from './source-path';
import { outputRootOf } from './strays';

export interface Request {
  fileName: string;
  /** Its encoding may still be a guess. */
  grammar: string;
  /** Whether settings or the grammar itself name that encoding. */
  isDecoded: boolean;
  settings: Settings;
  /** Java files to add. */
  given: string[];
  /** The folder of a settings file that lies elsewhere. */
  settingsFolder?: string;
}

/** What was found, and from where. Paths are absolute. */
export interface Finding {
  source: Pick<GrammarSource, 'grammar' | 'files' | 'sourcePath' | 'resources' | 'grammarOptions'> & {
    settings: Settings;
  };
  index: ProjectIndex;
  builds: Build[];
  choices: BuildChoices;
  reach: Reach;
  resources: Resource[];
  /** The folders of the class path. */
  classPath: string[];
  guessedEncoding?: string;
  /** Set if the build has said how the grammar is to be read. */
  grammarEncoding?: string;
  findMains(): Promise<Main[]>;
}

/** Gives nothing for a grammar whose code is not Java. Throws `FileError`. */
export async function findProject(files: ProjectFiles, request: Request): Promise<Finding | undefined> {
  const tree = new FileTree(files);
  const path = join(tree.home, request.fileName);
  let scan = scanGrammar(request.grammar, path, request.settings.options);
  if (/^typescript$/i.test(scan.options.OUTPUT_LANGUAGE ?? '')) return undefined;

  let around = await surroundingsOf(tree, tree.home, path);
  if (around.builds.length === 0 && request.settingsFolder !== undefined) {
    const other = await surroundingsOf(tree, join(tree.home, request.settingsFolder), path);
    if (other.builds.length > 0 || around.repository === undefined) around = other;
  }
  const { builds } = around;
  const choices = choicesFor(builds, path, scan.packageName);
  const { options, dialect, keepsSources } = choices;
  const hasOptions = Object.keys(options).length > 0;
  const settings = mergeSettings(
    { ...(hasOptions && { options }), ...(dialect && { dialect }) },
    request.settings,
  );
  if (hasOptions) scan = scanGrammar(request.grammar, path, settings.options);

  const layout = await layoutOf(tree, around, scan, choices.outputFolder);
  const index = new ProjectIndex(tree, layout, builds, { path, scan, options, keepsSources });
  let roots = new SourcePath(index, layout.sources);
  const output = choices.file === undefined ? await outputRootOf(index, roots) : undefined;
  if (output) roots = new SourcePath(index, [...roots.roots, output]);

  const given = request.given.map((it) => join(tree.home, it));
  const mains = settings.main === undefined ? [] : await mainsNamed(index, roots, given, settings.main);
  if (mains.length > 1) {
    const names = mains.map((it) => it.name).join(', ');
    throw new FileError(
      files.nameOf(request.fileName),
      `The main ${settings.main} may be any of ${names}. Give its package too.`,
    );
  }
  const main = mains.at(0);
  if (main) settings.main = main.name;
  const seedFiles = main && main.file !== path ? [...given, main.file] : given;
  const seeds = { hasGrammar: true, names: namesInSettings(settings), files: seedFiles };
  const search = async (
    inResources: string[],
  ): Promise<Pick<Finding, 'reach' | 'classPath' | 'resources'>> => {
    const reach = await Reach.from(index, main?.path ?? roots, { ...seeds, inResources });
    const rootPaths = reach.path.roots.map((it) => it.path);
    // A module that the search has added brings its resources too.
    const added = rootPaths
      .slice(layout.sources.length)
      .flatMap((it) => (it.endsWith('/src/main/java') ? join(it, '../resources') : []));
    const classPath = [...layout.resources.map((it) => it.path), ...added, ...rootPaths];
    const resources = await findResources(tree, layout.top, classPath, reach.scans);
    // A resource may name classes, and those further resources.
    const named = reach.scans.some(loadsClasses) ? classNamesIn(resources) : [];
    return named.length > inResources.length ? search(named) : { reach, classPath, resources };
  };
  const { reach, classPath, resources } = await search([]);

  const found = [...reach.files.keys(), ...reach.grammars.map((it) => it.path)];
  const decodingOf = (file: string): Decoding => {
    const own = reach.grammars.find((it) => it.path === file);
    const ofGrammar =
      file === path ? choices.encoding : own && (own.encoding ?? own.scan.options.GRAMMAR_ENCODING);
    if (settings.encoding !== undefined) return { encoding: settings.encoding, unlessUtf8: true };
    const stated = ofGrammar ?? builds.find((it) => it.encoding)?.encoding;
    return stated ? { encoding: stated } : { encoding: scan.options.GRAMMAR_ENCODING, unlessUtf8: true };
  };
  // A grammar on its own is read like any other file.
  const isAlone = found.length === 0 && decodingOf(path).encoding === undefined;
  const { texts, stated, guessed } = await decodeTogether(
    tree,
    request.isDecoded || isAlone ? found : [path, ...found],
    decodingOf,
  );
  const bytes = isAlone && !request.isDecoded ? (await tree.read(path))?.bytes : undefined;
  const grammar = bytes ? await files.decode(request.fileName, bytes, grammarDecoding()) : texts.get(path);
  const source = {
    grammar: grammar ?? request.grammar,
    settings,
    ...recordOf(
      'files',
      found.map((it) => [tree.nameOf(it), texts.get(it) ?? '']),
    ),
    ...recordOf(
      'sourcePath',
      [...reach.classes].map(([name, file]) => [name, tree.nameOf(file)]),
    ),
    ...recordOf(
      'resources',
      resources.map((it) => [it.name, it.text]),
    ),
    ...recordOf(
      'grammarOptions',
      reach.grammars
        .filter((it) => Object.keys(it.options).length > 0)
        .map((it) => [tree.nameOf(it.path), it.options]),
    ),
  };
  return {
    ...{ source, index, builds, choices, reach, resources, classPath, guessedEncoding: guessed },
    grammarEncoding: stated.get(path),
    findMains: () => findMains(index, roots, given),
  };
}

function namesInSettings(settings: Settings): string[] {
  const { entry, main, stream, tokenManager, fields = {}, answers = {} } = settings;
  const values = [...(settings.arguments ?? []), ...Object.values(fields), ...Object.values(answers)];
  return [
    entry,
    main,
    tokenManager,
    typeof stream === 'object' ? stream.class : undefined,
    ...Object.keys(fields),
    ...values.map((it) => (typeof it === 'object' ? it?.java : undefined)),
  ].flatMap((code) => namesIn(code ?? ''));
}

/** An object with one record, or without it if that would be empty. */
function recordOf<Key extends string, Value>(
  key: Key,
  entries: [string, Value][],
): { [_ in Key]?: Record<string, Value> } {
  return entries.length === 0
    ? {}
    : ({ [key]: Object.fromEntries(entries) } as Record<Key, Record<string, Value>>);
}
