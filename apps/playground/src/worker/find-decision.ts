import type { Extent, Span, Step } from '@jjlab/model';
import type { StepList } from '@jjlab/engine';

function contains({ offset, length }: Extent, inner: Extent): boolean {
  return offset <= inner.offset && inner.offset + inner.length <= offset + length;
}

/**
 * The step at which the parser decides at a place of the grammar, with the input read up to an offset. `decisions`
 * are those that the run reached. The place may be a decision, a part of one, or a stretch that holds one.
 */
export function findDecision(
  steps: StepList,
  decisions: Extent[],
  { start, end }: Span,
  offset: number,
): Step | undefined {
  const place = { offset: start, length: end - start };
  const innermostFirst = decisions.toSorted((a, b) => a.length - b.length);
  const wanted =
    innermostFirst.find((it) => contains(it, place)) ?? decisions.find((it) => contains(place, it));
  let found: Step | undefined;
  for (const step of wanted ? steps : []) {
    if (found && step.consumedTo > offset) break;
    if (step.type !== 'decision') continue;
    // A decision that took an alternative stands at that alternative.
    const { grammar, alternative } = step;
    const own = innermostFirst.find(
      (it) => contains(it, grammar) && (alternative === undefined || it.length > grammar.length),
    );
    if (own === wanted) found = step;
  }
  return found;
}
