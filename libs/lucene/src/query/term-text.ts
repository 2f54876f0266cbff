export function fieldPrefix(field: string, omitted: string | undefined): string {
  return field === omitted ? '' : `${field}:`;
}

/** Lucene keeps a term as UTF-8, in which half a surrogate pair cannot stand. */
export function storable(term: string): string {
  return term.replace(/\p{Surrogate}/gu, '\ufffd');
}
