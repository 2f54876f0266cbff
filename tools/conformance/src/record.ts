import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type RecordedRun, type Recording, tokenLines } from './cases';
import type { Ask } from './compare/judge';
import { readDiagnostics } from './javacc/diagnostics';
import type { JavaRun } from './javacc/protocol';
import { kindOfError, stepsText } from './javacc/runs';

/** Fills in the JSON file beside a grammar, which has `about` and the inputs, with what JavaCC does. Nothing is patched. */
export async function record(grammarFile: string, ask: Ask): Promise<void> {
  const file = grammarFile.replace(/\.jjt?$/, '.json');
  const { about, start, runs = [] } = JSON.parse(readFileSync(file, 'utf8')) as Recording;
  const inputs = runs.map(({ input }) => input);
  const fileName = basename(grammarFile);
  const answer = await ask({
    fileName,
    grammar: readFileSync(grammarFile, 'utf8'),
    start: start ?? 'Start',
    patches: [],
    inputs,
  });
  if (answer.hangs || (inputs.length > 0 && !answer.runs))
    throw new Error(`${grammarFile} does not run:\n${answer.javacErrors?.join('\n') ?? answer.log}`);
  const recording: Recording = {
    about,
    start,
    accepted: answer.accepted,
    diagnostics: readDiagnostics(answer.log, fileName.endsWith('.jjt')).map(({ text }) => text),
    usesScanning: answer.runs && answer.usesScanning,
    runs: answer.runs?.map(([tokens, parse], index) => recordRun(inputs[index], tokens, parse)),
  };
  const text = JSON.stringify(recording, null, 1).replace(/"expected": \[[^\]]*\]/g, (list) =>
    list.replace(/\s+/g, ' '),
  );
  writeFileSync(file, `${text}\n`);
}

function recordRun(
  input: string,
  scanned: JavaRun,
  { endless, steps = [], ast, output, error }: JavaRun,
): RecordedRun {
  if (scanned.endless || endless) throw new Error(`The run on ${JSON.stringify(input)} does not end.`);
  return {
    input,
    tokens: tokenLines(scanned.tokens ?? []),
    tokensError: scanned.error && kindOfError(scanned.error),
    ...(!error && { tree: stepsText(steps), ast }),
    output: output || undefined,
    error: error && {
      kind: kindOfError(error),
      message: error.message,
      line: error.found?.beginLine,
      column: error.found?.beginColumn,
      expected: error.expected,
    },
  };
}
