import { addHits, type GrammarCoverage } from '@jjlab/golden';
import type { CoveragePoint } from '@jjlab/model';
import type { MarkedCase } from './marks';

/** Coverage with the text of the grammar that its offsets are in. */
export interface CoveredText extends GrammarCoverage {
  text: string;
}

export function sumCoverage(text: string, points: CoveragePoint[], cases: MarkedCase[]): CoveredText {
  const hits = points.map(() => 0);
  for (const { outcome, isStale } of cases) if (!isStale) addHits(hits, outcome?.hits ?? []);
  return { text, points, hits };
}
