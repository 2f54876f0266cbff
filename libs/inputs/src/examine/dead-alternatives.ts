import { type CheckedGrammar, CoveragePoints } from '@jjlab/compiler';
import { type Expansion, type Problem, warning } from '@jjlab/grammar';
import type { Finding } from './describe';

/** Finds the alternatives whose every first token goes to an earlier one. */
export function findDeadAlternatives(
  { syntax, tests }: CheckedGrammar,
  findings: readonly Finding[],
  silenced: readonly Problem[],
): Problem[] {
  const proofs = new Map(findings.flatMap((it) => [...(it.proofs ?? [])]));
  const points = new CoveragePoints(syntax);
  const problems: Problem[] = [];
  syntax.walkAll((choice, production, inLookahead) => {
    // A scan, unlike the parser, goes on to the next alternative when one fails.
    if (inLookahead || choice.type !== 'choice' || points.isOnlyScanned(choice)) return;
    const takers: { alternative: Expansion; kinds: bigint }[] = [];
    let taken = 0n;
    const dead: Problem[] = [];
    for (const alternative of choice.alternatives) {
      const test = tests.testOf(alternative);
      if (test.type === 'always') continue;
      const winner =
        (test.kinds & ~taken) === 0n && takers.find(({ kinds }) => kinds & test.kinds)?.alternative;
      if (winner && !silenced.some(({ span }) => span === winner)) {
        const message = `The parser never takes this alternative of ${production.name.text}: every token that it can start with picks an earlier one.`;
        const related = [{ message: 'This one is picked.', span: winner }];
        dead.push({
          ...warning('dead-alternative', alternative, message, related),
          ...proofs.get(alternative),
        });
      }
      if (test.type !== 'token') continue;
      takers.push({ alternative, kinds: test.kinds });
      taken |= test.kinds;
    }
    // They have one cause, and the conflicts say the rest.
    const [first, ...others] = dead;
    const also = others.map(({ span }) => ({ message: 'Nor does it take this one.', span }));
    if (first) problems.push({ ...first, related: [...(first.related ?? []), ...also] });
  });
  return problems;
}
