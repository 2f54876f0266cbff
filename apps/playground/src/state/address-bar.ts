import type { Project } from '@jjlab/model';
import { encodeLink, LinkError } from '@jjlab/project';

/** Chromium opens no longer address. */
const MAX_ADDRESS_LENGTH = 2 * 1024 * 1024;

const fragments = new WeakMap<Project, string>();

/** The address and the draft both need it, and a long text takes a while to pack. */
export function fragmentOf(project: Project): string {
  const fragment = fragments.get(project) ?? encodeLink(project);
  fragments.set(project, fragment);
  return fragment;
}

/** An entry of the history that this page wrote also names its draft, which may have moved on since. */
export function readAddress(): { fragment: string; draftId?: string } {
  const { draftId } = (history.state ?? {}) as { draftId?: string };
  return { fragment: location.hash.slice(1), draftId };
}

/** Throws a LinkError for a project that no link can hold. */
export function linkTo(project: Project): string {
  const address = new URL(`#${fragmentOf(project)}`, location.href).href;
  if (address.length > MAX_ADDRESS_LENGTH) throw new LinkError('The texts are too large for a link.');
  return address;
}

/** Where it throws, the address is left with no link, since an outdated one would mislead. */
export function writeAddress(project: Project, draftId: string | undefined, entry: 'replace' | 'new'): void {
  const write = (address: string): void =>
    history[entry === 'new' ? 'pushState' : 'replaceState']({ draftId }, '', address);
  try {
    write(linkTo(project));
  } catch (error) {
    write(location.pathname + location.search);
    throw error;
  }
}
