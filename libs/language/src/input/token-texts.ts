import type { TokenKind } from '@jjlab/compiler/services';
import { partsOfRegex, type Regex } from '@jjlab/grammar';

const MOST_TEXTS = 12;
const LONGEST_SAMPLE = 200;
const PREFERRED = 'x1abcX0"\'_ ';

/** The texts that regular expressions match. The grammar has no errors, so no token refers to itself. */
export class TokenTexts {
  private readonly fixed = new Map<Regex, string[] | undefined>();
  private readonly samples = new Map<Regex, string>();

  constructor(private readonly labels: ReadonlyMap<string, TokenKind>) {}

  /** All of them, if they are few. */
  all(regex: Regex): string[] | undefined {
    if (!this.fixed.has(regex)) {
      const texts = this.enumerate(regex);
      const isFew =
        texts && texts.length <= MOST_TEXTS && texts.every(({ length }) => length <= LONGEST_SAMPLE);
      this.fixed.set(regex, isFew ? texts : undefined);
    }
    return this.fixed.get(regex);
  }

  /** A short one. */
  sample(regex: Regex): string {
    const text = this.samples.get(regex) ?? this.makeSample(regex).slice(0, LONGEST_SAMPLE);
    this.samples.set(regex, text);
    return text;
  }

  private partsOf(regex: Regex): readonly Regex[] {
    return regex.type === 'reference'
      ? [this.labels.get(regex.name.text)?.regex ?? []].flat()
      : partsOfRegex(regex);
  }

  private enumerate(regex: Regex): string[] | undefined {
    if (regex.type === 'string') return [regex.text];
    if (regex.type === 'characters') {
      if (regex.negated || regex.ranges.some(([low, high]) => low !== high)) return undefined;
      // Such a list as ["s", "S"] only spells a letter in either case.
      const chars = regex.ranges.map(([char]) => String.fromCharCode(char));
      return chars.filter(
        (char, i) => chars.findIndex((it) => it.toLowerCase() === char.toLowerCase()) === i,
      );
    }
    let texts = regex.type === 'sequence' || (regex.type === 'repeat' && regex.min === 0) ? [''] : [];
    if (regex.type === 'repeat' && regex.max !== 1) return undefined;
    for (const part of this.partsOf(regex)) {
      const more = this.all(part);
      if (!more || texts.length > MOST_TEXTS) return undefined;
      texts =
        regex.type === 'sequence'
          ? texts.flatMap((head) => more.map((tail) => head + tail))
          : [...texts, ...more];
    }
    return [...new Set(texts)];
  }

  private makeSample(regex: Regex): string {
    if (regex.type === 'string') return regex.text;
    if (regex.type === 'characters') {
      const { negated, ranges } = regex;
      const matches = (code: number): boolean =>
        ranges.some(([low, high]) => low <= code && code <= high) !== negated;
      const edges = ranges.map(([low, high]) => (negated ? high + 1 : low));
      return String.fromCharCode(
        [...[...PREFERRED].map((it) => it.charCodeAt(0)), ...edges].find(matches) ?? 0,
      );
    }
    const parts = this.partsOf(regex).map((part) => this.sample(part));
    if (regex.type === 'repeat') return parts[0].repeat(Math.min(regex.min, LONGEST_SAMPLE));
    return regex.type === 'choice' ? parts[0] : parts.join('');
  }
}
