import { decodeLink, encodeLink, LinkError, type Project } from '@jjlab/project';

/** Chromium opens no longer address. */
const MAX_ADDRESS_LENGTH = 2 * 1024 * 1024;

/** The project in the address, if it has one. Throws a LinkError for a damaged link. */
export function readAddress(): Project | undefined {
  const fragment = location.hash.slice(1);
  return fragment === '' ? undefined : decodeLink(fragment);
}

/** Throws a LinkError for a project that no link can hold. */
export function linkTo(project: Project): string {
  const address = new URL(`#${encodeLink(project)}`, location.href).href;
  if (address.length > MAX_ADDRESS_LENGTH) throw new LinkError('The texts are too large for a link.');
  return address;
}

export function writeAddress(project: Project, entry: 'replace' | 'new'): void {
  if (entry === 'new') history.pushState(null, '', linkTo(project));
  else history.replaceState(null, '', linkTo(project));
}
