// A recorded program is a folder of Java files whose main class is Main, or one file NAME.java.
// Beside it, NAME.out is what Java 17 printed, and NAME.exception the class of the exception that ended it, if one did.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { CONFORMANCE } from '../jvm';
import type { JvmRun, Program } from '../java-runs';

export const PROGRAMS = join(CONFORMANCE, 'programs');

export const recordedNames = (): string[] =>
  readdirSync(PROGRAMS).flatMap((name) => /^(.*)\.out$/.exec(name)?.[1] ?? []);

/** `path` has no extension. */
export function readProgram(path: string): Program {
  const name = basename(path);
  if (existsSync(`${path}.java`))
    return { main: name, files: { [`${name}.java`]: readFileSync(`${path}.java`, 'utf8') } };
  const names = globSync('**/*.java', { cwd: path }).sort();
  return {
    main: 'Main',
    files: Object.fromEntries(names.map((it) => [it, readFileSync(join(path, it), 'utf8')])),
  };
}

export function readRun(path: string): JvmRun {
  const exception = existsSync(`${path}.exception`)
    ? readFileSync(`${path}.exception`, 'utf8').trim()
    : undefined;
  return { output: readFileSync(`${path}.out`, 'utf8'), exception };
}

export function writeProgram(folder: string, { files }: Program): void {
  for (const stale of Object.keys(readProgram(folder).files)) rmSync(join(folder, stale));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export function writeRun(path: string, { output, exception }: JvmRun): void {
  writeFileSync(`${path}.out`, output);
  if (exception) writeFileSync(`${path}.exception`, `${exception}\n`);
  else rmSync(`${path}.exception`, { force: true });
}
