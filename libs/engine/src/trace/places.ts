import { LineIndex } from '@jjlab/charstream';
import { type DecisionSite, describeKind, type Site } from '@jjlab/compiler';
import type { Span } from '@jjlab/grammar';
import type { Stretch } from '@jjlab/model';
import type { GrammarFacts, ProductionFacts } from '../artifact';
import { firstThat } from './int-rows';

const SOURCE_LENGTH = 60;
const IMAGE_LENGTH = 30;
const MOST_KINDS = 6;

export function stretchOf(lines: LineIndex, { start, end }: Span): Stretch {
  return { offset: start, length: end - start, line: lines.lineAt(start), column: lines.columnAt(start) };
}

export function quote(text: string): string {
  return text.length > IMAGE_LENGTH
    ? `${JSON.stringify(text.slice(0, IMAGE_LENGTH))}…`
    : JSON.stringify(text);
}

export function counted(count: number, noun: string): string {
  // QuickJS has no locales.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Puts the places and tokens of a traced grammar into words. */
export class Places {
  readonly lines: LineIndex;
  private readonly productions: ProductionFacts[];

  constructor(
    readonly checked: GrammarFacts,
    readonly sites: readonly Site[],
  ) {
    this.lines = new LineIndex(checked.text);
    this.productions = checked.productions;
  }

  stretch(span: Span): Stretch {
    return stretchOf(this.lines, span);
  }

  /** Empty outside all productions. */
  productionAt({ start }: Span): string {
    const { productions } = this;
    const found = productions.at(firstThat(productions.length, (i) => productions[i].end > start));
    return found && found.start <= start ? found.name.text : '';
  }

  source({ start, end }: Span): string {
    const stop = Math.min(end, start + SOURCE_LENGTH * 8);
    const text = this.checked.text.slice(start, stop).replace(/\s+/g, ' ').trim();
    return text.length > SOURCE_LENGTH || stop < end ? `${text.slice(0, SOURCE_LENGTH).trimEnd()}…` : text;
  }

  /** Takes the number of a decision, or of one of its tests. */
  decisionOf(number: number): DecisionSite {
    const site = this.sites[number];
    return (site.type === 'test' ? this.sites[number - site.alternative] : site) as DecisionSite;
  }

  /** As a grammar would write it. */
  kind(kind: number): string {
    const token = this.checked.tokens.kinds[kind];
    return token ? describeKind(token) : `<token of kind ${kind}>`;
  }

  kinds(kinds: readonly number[]): string {
    const names = kinds.slice(0, MOST_KINDS).map((kind) => this.kind(kind));
    const last = kinds.length > MOST_KINDS ? `${kinds.length - MOST_KINDS} more` : names.pop();
    return names.length > 0 ? `${names.join(', ')} or ${last}` : (last ?? 'any token');
  }

  /** A token of the input. */
  token(kind: number, image: string): string {
    const name = this.kind(kind);
    return kind === 0 ? name : name.startsWith('"') ? quote(image) : `${name} ${quote(image)}`;
  }
}
