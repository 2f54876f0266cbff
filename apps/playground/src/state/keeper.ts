import type { Project } from '@jjlab/model';
import { decodeLink, LinkError, projectName } from '@jjlab/project';
import { DraftShelf } from '../drafts/draft-shelf';
import type { LocalDraft } from '../drafts/stored-draft';
import { fragmentOf, readAddress, writeAddress } from './address-bar';
import { remember, storageOf } from './storage';
import { Store } from './store';

/** The id of this tab's draft. A reload can lose what was last written to the history, but not this. */
const TAB_KEY = 'jjlab.tab-draft';

function draftBeforeReload(): string | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return (navigation?.type === 'reload' && storageOf('sessionStorage')?.getItem(TAB_KEY)) || undefined;
}

/** A project, and the draft that it is. A link or an example becomes a draft only when it is edited. */
export interface Opening {
  project: Project;
  draft?: LocalDraft;
}

export interface KeeperState {
  /** A link that could not be read, or a project that could not be written as one. */
  linkProblem?: { during: 'reading' | 'writing'; message: string };
}

/** Keeps the project in a draft and in the address bar, and finds it there again. */
export class Keeper extends Store<KeeperState> {
  /** The project of the short link by which the page was reached. It may be too large for the address. */
  static arrival: Project | undefined;

  readonly shelf = new DraftShelf(storageOf('localStorage'));
  private hasEdits = false;

  constructor(private readonly currentProject: () => Project) {
    super({});
    this.shelf.subscribe(() => remember('sessionStorage', TAB_KEY, this.shelf.get().current?.id));
    window.addEventListener('storage', () => this.shelf.refresh());
    // A phone can end a hidden page without another word.
    document.addEventListener('visibilitychange', () => this.saveEdits());
    window.addEventListener('beforeunload', (event) => {
      this.saveEdits();
      if (this.shelf.get().hasUnstored) event.preventDefault();
    });
  }

  noteEdit(): void {
    this.hasEdits = true;
  }

  saveEdits(): void {
    if (this.hasEdits) this.save();
  }

  /** Leaves the address alone. */
  saveDraft(): void {
    if (!this.hasEdits) return;
    this.hasEdits = false;
    const project = this.currentProject();
    this.shelf.save(fragmentOf(project), projectName(project));
  }

  save(entry: 'replace' | 'new' = 'replace'): void {
    this.saveDraft();
    try {
      writeAddress(this.currentProject(), this.shelf.get().current?.id, entry);
      this.set({ linkProblem: undefined });
    } catch (error) {
      this.report('writing', error);
    }
  }

  /** What a page opens with. */
  atStart(): Opening | undefined {
    if (Keeper.arrival) return { project: Keeper.arrival };
    return this.fromAddress(draftBeforeReload()) ?? this.latest();
  }

  /**
   * What the address stands for; with no link, the latest draft. A damaged link gives nothing, and stays in the
   * address until the next edit, so that it can be mended.
   */
  fromAddress(preferredId?: string): Opening | undefined {
    const { fragment, draftId } = readAddress();
    const draft = this.shelf.find(preferredId ?? draftId, fragment);
    if (draft) return this.fromDraft(draft);
    return fragment === '' ? this.latest() : this.decode(fragment);
  }

  fromDraft(draft: LocalDraft): Opening | undefined {
    const opening = this.decode(draft.link);
    return opening && { ...opening, draft };
  }

  dismissLinkProblem(): void {
    this.save();
    this.set({ linkProblem: undefined });
  }

  private latest(): Opening | undefined {
    const draft = this.shelf.get().drafts.at(0);
    return draft && this.fromDraft(draft);
  }

  private decode(link: string): Opening | undefined {
    try {
      return { project: decodeLink(link) };
    } catch (error) {
      this.report('reading', error);
      return undefined;
    }
  }

  private report(during: 'reading' | 'writing', error: unknown): void {
    // A browser throws a DOMException for an address that it finds too long.
    if (!(error instanceof LinkError || error instanceof DOMException)) throw error;
    this.set({ linkProblem: { during, message: error.message } });
  }
}
