import type { Frame } from './schemas/results';

/** A stack trace names a file without its folders. */
export function bareNameOf(path: string): string {
  return path.replace(/^.*[/\\]/, '');
}

/** As Java prints it: `at a.B.m(B.java:12)`. */
export function describeFrame({ className, method, file, line }: Frame, grammarName: string): string {
  return `at ${className}.${method}(${bareNameOf(file ?? grammarName)}:${line})`;
}
