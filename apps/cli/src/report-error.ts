import { FileError } from '@jjlab/project/node';
import { formatNotice } from './print/notice';
import { SourceText } from './print/source-text';
import { CANNOT_RUN, UsageError } from './status';
import { stderr } from './terminal';

/** Tells the user why something could not be done, and returns the exit status. */
export function reportError(error: unknown): number {
  const { style } = stderr;
  if (error instanceof FileError) {
    const { file, message, place } = error;
    const source = place && new SourceText(file, place.text);
    const where = source ? source.at(place.line, place.column) : file;
    stderr.print(formatNotice({ where, severity: 'error', message }, style));
  } else if (error instanceof UsageError) {
    stderr.print(formatNotice({ where: 'jjlab', severity: 'error', message: error.message }, style));
  } else {
    const cause = error instanceof Error ? (error.stack ?? error.message) : String(error);
    stderr.print([
      'jjlab: internal error. This is a fault in jjlab; please report it with this text:',
      cause,
    ]);
  }
  return CANNOT_RUN;
}

export function warnAboutFile(file: string, message: string): void {
  stderr.print(formatNotice({ where: file, severity: 'warning', message }, stderr.style));
}
