const MOST_NAMES = 12;

/** Why a parse cannot start from that production, if it cannot. */
export function describeWrongStart(start: string | undefined, names: readonly string[]): string | undefined {
  if (start === undefined || names.includes(start)) return undefined;
  const similar = names.filter((name) => name.toLowerCase().includes(start.toLowerCase().slice(0, 4)));
  const offered = similar.length > 0 ? similar : names;
  const list =
    offered.slice(0, MOST_NAMES).join(', ') +
    (offered.length > MOST_NAMES ? ` and ${offered.length - MOST_NAMES} more` : '');
  return `The grammar has no production "${start}" to start from. It has ${list || 'none'}.`;
}
