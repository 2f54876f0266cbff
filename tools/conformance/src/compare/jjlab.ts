import type { Runner } from '@jjlab/engine';
import type { GrammarSource, ParseResult, TokensResult } from '@jjlab/model';
import type { Answer, Job } from '../javacc/protocol';
import { withinTime } from '../time-limit';

/** What jjlab made of one input. A run that never ended in Java is left out. */
export interface Run {
  tokens?: TokensResult;
  parse?: ParseResult;
  reused?: ParseResult;
  /** Its value is the message of what a program caught. */
  launched?: ParseResult;
}

const TIME_LIMIT_MS = 60_000;

/** The same grammar in a program that makes the parser itself. */
export function asProgram({ grammar, fileName, start }: Job): GrammarSource {
  const program = `class Program {
    static String run(String text) {
      try { new Sample(new java.io.StringReader(text)).${start}(); } catch (Throwable thrown) { return thrown.getMessage(); }
      return null;
    }
  }`;
  return { grammar, fileName, files: { 'Program.java': program }, settings: { entry: 'Program.run(input)' } };
}

/** Makes the runs that Java made, and throws if they do not end. */
export function runJjlab(
  runner: Runner,
  program: Runner | undefined,
  { start, inputs }: Job,
  { runs = [], met = [] }: Answer,
): Run[] {
  const hasTrueMessages = !met.includes('rescan') && !met.includes('endless-message');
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
      launched: hasTrueMessages && parse.error && !parse.endless ? program?.parse(inputs[index]) : undefined,
    }));
  });
}
