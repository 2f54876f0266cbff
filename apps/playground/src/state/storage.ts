/** A browser that is set to deny storage throws on the mere mention of it. */
export function storageOf(kind: 'localStorage' | 'sessionStorage'): Storage | undefined {
  try {
    return window[kind];
  } catch {
    return undefined;
  }
}

/** For small things that the page can do without. `undefined` removes the entry. */
export function remember(
  kind: 'localStorage' | 'sessionStorage',
  key: string,
  value: string | undefined,
): void {
  try {
    if (value === undefined) storageOf(kind)?.removeItem(key);
    else storageOf(kind)?.setItem(key, value);
  } catch {
    // The storage is full.
  }
}
