import { bytesOfBinary } from './jdk-bytes';

/** Where the resources that come with a parser seem to lie. */
export const CLASS_FOLDER = '/classes';

/** A machine's `resource` for these files, in which each character is a byte. */
export function resourcesIn(
  files: Readonly<Record<string, string>>,
): (name: string) => { path: string; read(): Uint8Array } | undefined {
  return (name) =>
    Object.hasOwn(files, name)
      ? { path: `${CLASS_FOLDER}/${name}`, read: () => bytesOfBinary(files[name]) }
      : undefined;
}
