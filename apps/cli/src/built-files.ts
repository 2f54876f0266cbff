/** A file of the build, from the folder in which the entries and all chunks lie. Vite takes no variable for an asset. */
export function builtFile(path: string): URL {
  return new URL(path, import.meta.url);
}

/** The folder of the manual's pages. */
export const MANUAL = builtFile('../playground/manual/');
