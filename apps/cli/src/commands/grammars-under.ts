import { findProjectGrammars } from '@jjlab/golden/node';
import { FileError } from '@jjlab/project/node';
import { warnAboutFile } from '../report-error';

/** Throws `FileError` for a folder without any. */
export async function grammarsUnder(folder: string): Promise<string[]> {
  const found = await findProjectGrammars(folder, warnAboutFile);
  if (found.length === 0) throw new FileError(folder, 'There is no .jj or .jjt file under it.');
  return found;
}
