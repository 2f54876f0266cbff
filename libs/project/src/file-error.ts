const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

/** A file that cannot be read, understood or written. Its message is for the user and does not name the file. */
export class FileError extends Error {
  override name = 'FileError';

  constructor(
    readonly file: string,
    message: string,
    readonly place?: { text: string; line: number; column: number },
  ) {
    super(message);
  }

  static fromSystem(verb: 'read' | 'write', file: string, cause: unknown): FileError {
    const { code = '', message } = cause as { code?: string; message: string };
    return new FileError(file, `Cannot ${verb} it: ${SYSTEM_CAUSES[code] ?? message}.`);
  }
}
