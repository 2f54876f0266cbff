import type { Runner } from '@jjlab/engine';
import type { ParseResult, TokensResult } from '@jjlab/model';
import type { Answer, Job } from '../javacc/protocol';
import { withinTime } from '../time-limit';

/** What jjlab made of one input. A run that never ended in Java is left out. */
export interface Run {
  tokens?: TokensResult;
  parse?: ParseResult;
  reused?: ParseResult;
}

const TIME_LIMIT_MS = 60_000;

/** Makes the runs that Java made, and throws if they do not end. */
export function runJjlab(runner: Runner, { start, inputs }: Job, { runs = [] }: Answer): Run[] {
  return withinTime(TIME_LIMIT_MS, () => {
    // These come first, since any other run puts the static fields back.
    const reuse = {};
    const reused = runs.map(([, , java], index) =>
      java && !java.endless ? runner.parse(inputs[index], start, { reuse }) : undefined,
    );
    return runs.map(([tokens, parse], index) => ({
      tokens: tokens.endless ? undefined : runner.tokens(inputs[index]),
      parse: parse.endless ? undefined : runner.parse(inputs[index], start),
      reused: reused[index],
    }));
  });
}
