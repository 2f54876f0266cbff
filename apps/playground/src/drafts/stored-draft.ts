// Version 1 of a draft in localStorage. Drafts stay in people's browsers, so later versions must read it.
//
//   key    jjlab.draft.<revision>
//   value  { "version": 1, "id", "title", "name"?, "savedAt", "link": "v1.…" }
//
// An entry is never changed. A save adds one and removes the one that it was made from, so two tabs that edit one
// draft end up with an entry each, in whatever order their writes land.
import * as z from 'zod/mini';

export const KEY_PREFIX = 'jjlab.draft.';

const storedDraft = z.object({
  version: z.literal(1),
  /** Shared by the revisions of a draft. */
  id: z.string(),
  /** Taken from the grammar. */
  title: z.string(),
  /** Given by the user. */
  name: z.optional(z.string()),
  /** Milliseconds since 1970. */
  savedAt: z.number(),
  /** The project, as a link's fragment. */
  link: z.string(),
});

export type DraftContent = Omit<z.infer<typeof storedDraft>, 'version' | 'savedAt'>;

export interface LocalDraft extends DraftContent {
  key: string;
  savedAt: number;
}

/** Gives none for an entry that is damaged or of a later version. Such an entry is left alone. */
export function readDraft(key: string, json: string | null): LocalDraft | undefined {
  try {
    const { version, ...draft } = storedDraft.parse(JSON.parse(json ?? ''));
    return { ...draft, key };
  } catch {
    return undefined;
  }
}

export function writeDraft({ id, title, name, savedAt, link }: LocalDraft): string {
  return JSON.stringify({ version: 1, id, title, name, savedAt, link });
}

export function nameOf({ name, title }: DraftContent): string {
  return name ?? title;
}

/** crypto.randomUUID() is missing over plain http. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
}
