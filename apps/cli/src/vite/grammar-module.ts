import { LIBRARY_SUFFIX, withoutMapComment } from '@jjlab/engine/generate';
import { writeText } from '@jjlab/project/node';
import type { Warn } from '@jjlab/project/node';
import { isGenerated, readPresent } from '../generating/output';

/** The generated files of one grammar, by what a bundler does with them. */
export interface GrammarModule {
  code: string;
  map: string;
  declarations: string;
  /** The part of the JDK that a Java grammar needs. */
  library?: { specifier: string; code: string };
}

export function toModule(files: Record<string, string>): GrammarModule {
  const [own] = Object.keys(files);
  const name = own.replace(/\.js$/, '');
  const library = `${name}${LIBRARY_SUFFIX}.js`;
  return {
    code: withoutMapComment(files[own]),
    map: files[`${own}.map`],
    declarations: files[`${name}.d.ts`],
    ...(library in files && { library: { specifier: `./${library}`, code: files[library] } }),
  };
}

/** TypeScript finds the types of `./Json.jj` in `Json.jj.d.ts`. A parser works without them, so a fault only warns. */
export async function writeDeclarations(grammarPath: string, text: string, warn: Warn): Promise<void> {
  const path = `${grammarPath}.d.ts`;
  try {
    const present = await readPresent(path);
    if (present !== undefined && !isGenerated(present))
      warn(path, 'jjlab did not write it, so it is left as it is.');
    else if (present !== text) await writeText(path, text);
  } catch (error) {
    warn(path, (error as Error).message);
  }
}
