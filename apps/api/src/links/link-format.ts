// Format 1 of a short link. Ids are in people's bookmarks, so what is stored under one never changes.
import { createHash } from 'node:crypto';
import { type Project, sharedPartOf } from '@jjlab/model';

/** 128 bits of SHA-256, in hex. */
const ID_LENGTH = 32;

export function contentOf(project: Project): Buffer {
  return Buffer.from(JSON.stringify(sharedPartOf(project)));
}

export function idOf(content: Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, ID_LENGTH);
}

export function isId(text: string): boolean {
  return text.length === ID_LENGTH && /^[0-9a-f]+$/.test(text);
}
