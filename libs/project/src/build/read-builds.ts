import { acceptedOption } from '@jjlab/compiler/options';
import type { Dialect } from '@jjlab/model';
import type { FileTree } from '../find/file-tree';
import { join, parentOf } from '../find/paths';
import type { OptionValues } from '../find/scan-grammar';
import { readAnt } from './ant';
import type { Build } from './build';
import { readEclipse } from './eclipse';
import { readGradle } from './gradle';
import { readMaven } from './maven';

/** What a build decides for one grammar. */
export interface BuildChoices {
  file?: string;
  /** Only those that fit the grammar, and that say something about the parser. */
  options: OptionValues;
  dialect?: Dialect;
  encoding?: string;
  outputFolder?: string;
  /** Whether the build prefers a file of the project to one that it generates, whatever JavaCC would do. */
  keepsSources: boolean;
}

/** The builds in the first of the folders that has any. The one that counts most comes first. */
export async function readBuilds(tree: FileTree, folders: string[], grammar: string): Promise<Build[]> {
  for (const folder of folders) {
    const builds: Build[] = [];
    for (const read of [readMaven, readGradle, readAnt, readEclipse]) {
      const build = await read(tree, folder, grammar);
      if (build) builds.push(build);
    }
    if (builds.length > 0) return builds;
  }
  return [];
}

export function choicesFor(builds: Build[], grammar: string, packageName: string): BuildChoices {
  for (const build of builds) {
    const generation = build.generationOf(grammar);
    if (!generation) continue;
    const { GRAMMAR_ENCODING, OUTPUT_DIRECTORY, JJTREE_OUTPUT_DIRECTORY, OUTPUT_FILE, ...stated } =
      generation.options;
    // To the Maven plugins, `*.nodes` is a package below that of the parser.
    if (stated.NODE_PACKAGE)
      stated.NODE_PACKAGE = stated.NODE_PACKAGE.replace(/^\*/, packageName).replace(/^\./, '');
    const options: OptionValues = {};
    for (const [name, text] of Object.entries(stated)) {
      const value = acceptedOption(name, text, /\.jjt$/i.test(grammar), generation.dialect);
      if (value !== undefined) options[name] = value;
    }
    return {
      file: build.file,
      options,
      dialect: generation.dialect,
      encoding: GRAMMAR_ENCODING,
      outputFolder:
        OUTPUT_DIRECTORY && build.tool === 'Ant' ? join(parentOf(build.file), OUTPUT_DIRECTORY) : undefined,
      keepsSources: build.tool !== 'Ant',
    };
  }
  return { options: {}, keepsSources: false };
}
