import type { DecisionProfile, Profile } from '@jjlab/model';
import type { Costs } from './costs';
import type { Recording } from './recording';

export function profileOf(recording: Recording, costs: Costs): Profile {
  const { places, tokens } = recording;
  const decisions: DecisionProfile[] = [];
  let unreached = 0;
  places.sites.forEach((site, number) => {
    if (site.type !== 'decision') return;
    if (costs.reached[number] === 0) return void unreached++;
    const deepestLookahead = costs.deepestLookahead[number];
    decisions.push({
      production: places.productionAt(site),
      form: site.form,
      grammar: places.stretch(site),
      source: places.source(site),
      reached: costs.reached[number],
      totalLookahead: costs.totalLookahead[number],
      deepestLookahead,
      ...(deepestLookahead > 0 && { deepestAt: recording.tokenStretch(costs.deepestAt[number]) }),
      rescanned: costs.rescanned[number],
      comparisons: costs.comparisons[number],
      taken: [...costs.reached.subarray(number + 1, number + 1 + site.testCount)],
    });
  });
  decisions.sort((a, b) => a.grammar.offset - b.grammar.offset);
  return { tokens: tokens.size, decisions, unreached };
}
