import {
  type Call,
  type Choice,
  type Expansion,
  type Lookahead,
  lookaheadOf,
  partsOf,
  type Production,
  type Repetition,
  type Span,
  type Terminal,
} from '@jjlab/grammar';
import { kindsIn } from '../analysis/kind-set';
import type { CheckedGrammar } from '../check';
import type { Site, TestSite } from '../plan/sites';

/** A longer expansion counts as endless. */
const SIZE_CAP = 32;

/** Numbers the places of which a traced parser reports. */
export class SiteNumbers {
  readonly sites: Site[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly maximumSize: (expansion: Expansion) => number;

  constructor(private readonly checked: CheckedGrammar) {
    this.maximumSize = checked.syntax.solve({ initial: 0, opaque: SIZE_CAP }, (expansion, sizeOf) => {
      if (expansion.type === 'terminal') return 1;
      if (expansion.type === 'repetition' && expansion.operator !== '?') return SIZE_CAP;
      const add = expansion.type === 'choice' ? Math.max : (a: number, b: number): number => a + b;
      return Math.min(
        SIZE_CAP,
        partsOf(expansion).reduce((size, part) => add(size, sizeOf(part)), 0),
      );
    });
  }

  place(type: 'action' | 'condition' | 'unscanned' | 'catch', { start, end }: Span): number {
    return this.numberOf({ type, start, end });
  }

  lookahead({ start, end, amount, expansion, condition }: Lookahead): number {
    return this.numberOf({
      type: 'lookahead',
      start,
      end,
      onlyAmount: expansion || condition ? undefined : amount,
    });
  }

  production({ name: { text, start, end } }: Production): number {
    return this.numberOf({ type: 'production', name: text, start, end });
  }

  call({ name, start, end }: Call): number {
    return this.numberOf({ type: 'call', name: name.text, start, end });
  }

  terminal(terminal: Terminal): number {
    const { start, end } = terminal;
    return this.numberOf({ type: 'terminal', kind: this.checked.syntax.kindOf(terminal), start, end });
  }

  decision(decision: Choice | Repetition): number {
    const { start, end } = decision;
    const form = decision.type === 'choice' ? 'choice' : decision.operator === '?' ? 'option' : 'loop';
    const guarded = partsOf(decision);
    const number = this.sites.push({ type: 'decision', form, testCount: guarded.length, start, end }) - 1;
    guarded.forEach((it, index) => this.sites.push(this.testSite(it, index + 1)));
    return number;
  }

  private testSite(guarded: Expansion, alternative: number): TestSite {
    const test = this.checked.tests.testOf(guarded);
    const lookahead = lookaheadOf(guarded);
    const site = {
      type: 'test',
      alternative,
      start: Math.min(guarded.start, lookahead?.start ?? Infinity),
      end: guarded.end,
      lookahead: lookahead && { start: lookahead.start, end: lookahead.end },
    } as const;
    if (test.type === 'token') return { ...site, test: 'token', kinds: kindsIn(test.kinds) };
    if (test.type === 'scan') {
      const kind = lookahead?.expansion ? 'syntactic' : 'tokens';
      if (test.limit === Infinity) return { ...site, test: kind };
      const outlastsLimit = this.maximumSize(test.expansion) > Math.min(test.limit, SIZE_CAP - 1);
      return { ...site, test: kind, limit: test.limit, outlastsLimit };
    }
    if (test.condition) return { ...site, test: 'semantic' };
    const isEmpty = this.checked.sets.canBeEmpty(lookahead?.expansion ?? guarded);
    return {
      ...site,
      test: 'always',
      because: lookahead?.amount === 0 ? 'zero' : isEmpty ? 'empty' : 'code',
    };
  }

  /** A place has one number, whether it is parsed or scanned. */
  private numberOf(site: Site): number {
    const key = `${site.type} ${site.start}`;
    const number = this.numbers.get(key) ?? this.sites.push(site) - 1;
    this.numbers.set(key, number);
    return number;
  }
}
