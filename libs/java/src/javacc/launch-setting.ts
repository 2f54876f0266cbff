import type { EmbeddingContext } from '@jjlab/compiler';

/** Whether the project's own code makes the parser, by `main` or `entry`. For a shipped parser its host does. */
export function isProgram({ typed, host }: EmbeddingContext): boolean {
  return !typed && (host.main ?? host.entry) !== undefined;
}
