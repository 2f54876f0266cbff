import type { TestKind } from '@jjlab/model';
import type { Span } from '@jjlab/grammar';

/** `tokens` scans a number of tokens, and `syntactic` an expansion of its own. */

export interface DecisionSite extends Span {
  type: 'decision';
  form: 'choice' | 'option' | 'loop';
  /** Its tests are the sites that follow it. */
  testCount: number;
}

/** It spans what the test guards. */
export interface TestSite extends Span {
  type: 'test';
  test: TestKind;
  /** Counts from 1. */
  alternative: number;
  lookahead?: Span;
  /** For `token`: the kinds that pass. */
  kinds?: number[];
  /** For a scan that has a limit. */
  limit?: number;
  /** Whether what is scanned can be longer than the limit. */
  outlastsLimit?: boolean;
  /** For `always`. */
  because?: 'zero' | 'empty' | 'code';
}

/** A place in the grammar of which a traced parser reports, by its number. */
export type Site =
  | DecisionSite
  | TestSite
  | (Span & { type: 'production' | 'call'; name: string })
  | (Span & { type: 'terminal'; kind: number })
  /** One that a scan ignores. `onlyAmount` is set if it holds nothing but a count of tokens. */
  | (Span & { type: 'lookahead'; onlyAmount?: number })
  | (Span & { type: 'action' | 'condition' | 'unscanned' | 'catch' });
