import { Store } from '../state/store';
import { KEY_PREFIX, nameOf, randomId, readDraft, writeDraft } from './stored-draft';
import type { DraftContent, LocalDraft } from './stored-draft';

export interface ShelfState {
  /** The latest first. */
  drafts: LocalDraft[];
  /** The revision that this tab's project was made from. Another tab may have replaced it since. */
  current?: LocalDraft;
  /** Whether some draft is only in this tab's memory, because the storage is full or denied. */
  hasUnstored: boolean;
  /** Whether this tab's edits went into a copy, because another tab had changed the draft. */
  wasForked?: boolean;
}

/** The drafts of this browser, which all its tabs share. */
export class DraftShelf extends Store<ShelfState> {
  /** Each with the key of the stored revision that it is to replace. */
  private readonly unstored = new Map<LocalDraft, string | undefined>();

  constructor(private readonly storage: Storage | undefined) {
    super({ drafts: [], hasUnstored: false });
    this.refresh();
  }

  /** Catches up with other tabs. */
  refresh(): void {
    const { storage, unstored } = this;
    const known = new Map(this.get().drafts.map((draft) => [draft.key, draft]));
    const replaced = new Set(unstored.values());
    const stored = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index) ?? '')
      .filter((key) => key.startsWith(KEY_PREFIX) && !replaced.has(key))
      .flatMap((key) => known.get(key) ?? readDraft(key, storage?.getItem(key) ?? null) ?? []);
    const drafts = [...unstored.keys(), ...stored].sort((a, b) => b.savedAt - a.savedAt);
    this.set({ drafts, hasUnstored: unstored.size > 0 });
  }

  /** The draft that an entry of the history stands for, or else one that holds just what a link holds. */
  find(id: string | undefined, link: string): LocalDraft | undefined {
    this.refresh();
    const { drafts } = this.get();
    const namesakes = drafts.filter((draft) => draft.id === id);
    const holdsLink = (draft: LocalDraft): boolean => draft.link === link;
    return namesakes.find(holdsLink) ?? namesakes.at(0) ?? drafts.find(holdsLink);
  }

  /** Says which draft the next save continues. With none, it begins a new one. */
  continueFrom(current: LocalDraft | undefined): void {
    this.set({ current, wasForked: false });
  }

  save(link: string, title: string): void {
    this.refresh();
    const { current, drafts } = this.get();
    const isLatest = drafts.some(({ key }) => key === current?.key);
    if (current && isLatest) {
      if (link !== current.link) this.set({ current: this.put({ ...current, link, title }, current) });
    } else if (current && drafts.some(({ id }) => id === current.id)) {
      const copy = this.put({ id: randomId(), name: `${nameOf(current)} (copy)`, link, title });
      this.set({ current: copy, wasForked: true });
    } else {
      this.set({ current: this.put({ id: randomId(), name: current?.name, link, title }) });
    }
  }

  /** An empty name gives the draft that of its grammar again. */
  rename(draft: LocalDraft, name: string): void {
    const renamed = this.put({ ...draft, name: name.trim() || undefined }, draft, draft.savedAt);
    if (this.get().current?.key === draft.key) this.set({ current: renamed });
  }

  duplicate(draft: LocalDraft): void {
    this.put({ ...draft, id: randomId(), name: `${nameOf(draft)} (copy)` });
  }

  remove(draft: LocalDraft): void {
    this.storage?.removeItem(this.unstored.get(draft) ?? draft.key);
    this.unstored.delete(draft);
    // There may be room now.
    for (const [waiting, replaced] of [...this.unstored]) this.store(waiting, replaced);
    this.refresh();
  }

  /** Takes back a removal. */
  restore(draft: LocalDraft): void {
    this.store(draft, undefined);
    this.refresh();
  }

  dismissFork(): void {
    this.set({ wasForked: false });
  }

  private put(content: DraftContent, parent?: LocalDraft, savedAt = Date.now()): LocalDraft {
    const draft = { ...content, key: KEY_PREFIX + randomId(), savedAt };
    const replaced = parent && (this.unstored.get(parent) ?? parent.key);
    if (parent) this.unstored.delete(parent);
    this.store(draft, replaced);
    this.refresh();
    return draft;
  }

  /** The old revision goes only once the new one is there. */
  private store(draft: LocalDraft, replaced: string | undefined): void {
    this.unstored.set(draft, replaced);
    if (!this.storage) return;
    try {
      this.storage.setItem(draft.key, writeDraft(draft));
    } catch {
      return;
    }
    this.unstored.delete(draft);
    if (replaced) this.storage.removeItem(replaced);
  }
}
