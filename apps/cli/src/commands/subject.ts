// What the commands that make up inputs share.
import { compileGrammar, type CompileResult, isStackOverflow } from '@jjlab/engine';
import { readOnlyDisk } from '@jjlab/engine/node';
import { type CountedSubject, Subject } from '@jjlab/inputs';
import { timeGuard } from '@jjlab/inputs/node';
import { FileError, type GrammarFile } from '@jjlab/project/node';
import { UsageError } from '../status';
import type { Flags } from './flags';
import { chooseStart } from './parse';
import { reportBrokenGrammar } from './run-inputs';

export interface SearchFlags extends Flags {
  seed: number;
  time: number;
}

export interface Opened {
  grammar: GrammarFile;
  compiled: CompileResult;
  subject: CountedSubject;
}

/** Reports the grammar's errors and gives nothing if it has any. */
export async function openSubject(grammar: GrammarFile, flags: Flags): Promise<Opened | undefined> {
  const compiled = await compileGrammar(grammar.source, { ...grammar.host, disk: readOnlyDisk('.') });
  const { parser, counter } = compiled;
  if (!parser || !counter) return void (await reportBrokenGrammar(grammar, compiled.diagnostics, flags));
  const start = chooseStart({ grammar, outline: compiled.outline });
  const subject = new Subject(parser, counter(), grammar.source.settings, timeGuard());
  if (!subject.routesFrom(start))
    throw new UsageError(`${start} is JAVACODE, from which no input can be derived. Choose another --start.`);
  return { grammar, compiled, subject };
}

export function searching<Result>({ grammar }: Opened, search: () => Result): Result {
  try {
    return search();
  } catch (thrown) {
    throw isStackOverflow(thrown)
      ? new FileError(grammar.name, 'Its productions nest too deeply to make up inputs.')
      : thrown;
  }
}
