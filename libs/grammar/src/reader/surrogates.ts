import type { CharRange } from '../model';

function escape(unit: number): string {
  return `"\\u${unit.toString(16).toUpperCase().padStart(4, '0')}"`;
}

function units(low: number, high: number): string {
  return low === high ? escape(low) : `[${escape(low)}-${escape(high)}]`;
}

function halvesOf(codePoint: number): [number, number] {
  const pair = String.fromCodePoint(codePoint);
  return [pair.charCodeAt(0), pair.charCodeAt(1)];
}

/** Alternatives that together match the surrogate pairs of a range of code points beyond U+FFFF. */
export function surrogateForms([low, high]: CharRange): string[] {
  const [[firstLead, firstTrail], [lastLead, lastTrail]] = [halvesOf(low), halvesOf(high)];
  if (firstLead === lastLead) return [`${escape(firstLead)} ${units(firstTrail, lastTrail)}`];
  const [fromLead, toLead] = [firstLead + Number(firstTrail > 0xdc00), lastLead - Number(lastTrail < 0xdfff)];
  return [
    fromLead > firstLead && `${escape(firstLead)} ${units(firstTrail, 0xdfff)}`,
    fromLead <= toLead && `${units(fromLead, toLead)} ${units(0xdc00, 0xdfff)}`,
    toLead < lastLead && `${escape(lastLead)} ${units(0xdc00, lastTrail)}`,
  ].filter((form) => form !== false);
}
