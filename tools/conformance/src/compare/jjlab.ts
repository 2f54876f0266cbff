import { createContext, Script } from 'node:vm';
import type { ParseResult, Runner, TokensResult } from '@jjlab/engine';
import type { Answer, Job } from '../javacc/protocol';

/** What jjlab made of one input. A run that never ended in Java is left out. */
export interface Run {
  tokens?: TokensResult;
  parse?: ParseResult;
}

const TIME_LIMIT_MS = 60_000;
const context = createContext();
const callWork = new Script('work()');

/** Makes the runs that Java made, and throws if they do not end. */
export function runJjlab(runner: Runner, { start, inputs }: Job, { runs = [] }: Answer): Run[] {
  context.work = (): Run[] =>
    runs.map(([tokens, parse], index) => ({
      tokens: tokens.endless ? undefined : runner.tokens(inputs[index]),
      parse: parse.endless ? undefined : runner.parse(inputs[index], start),
    }));
  return callWork.runInContext(context, { timeout: TIME_LIMIT_MS }) as Run[];
}
