// A run without some of a program's files must equal the full run, or say what it lacked.
import { Dice } from '../generate/dice';
import { type JjlabRun, type Program, runInJjlab } from '../java-runs';
import { generate, type Sample } from './generate/generate';
import { pathOf, print } from './generate/print';
import { complaintOf, firstDifference, type Mismatch } from './judge';

export interface Hiding {
  hidden: string[];
  /** The hidden code has no effects, so the run lacks nothing but values. */
  isPure?: boolean;
}

export interface Verdict extends Mismatch {
  isFailure: boolean;
}

const fine = (kind: string): Verdict => ({ kind, detail: '', isFailure: false });
const failure = (kind: string, detail: string): Verdict => ({ kind, detail, isFailure: true });

/** At least one file, if there is any but that of the main class. */
export function someFiles({ files, main }: Program, dice: Dice): Hiding {
  const others = dice.shuffled(Object.keys(files).filter((it) => it !== `${main}.java`));
  return { hidden: others.slice(0, dice.percent(50) ? 1 : dice.between(1, others.length || 1)) };
}

/** Every other seed gives a tame program, and hides only pure classes of it. */
export function hidingOf(seed: number): Hiding & Sample {
  const dice = new Dice(`hide ${seed}`);
  const isPure = seed % 2 === 0;
  const sample = generate(seed, isPure);
  if (!isPure) return { ...sample, ...someFiles(print(sample.files), dice) };
  return { ...sample, isPure, hidden: dice.shuffled(sample.pure.map(pathOf)).slice(dice.below(2)) };
}

function breakdownOf({ crash, diagnostics, error }: JjlabRun): Verdict | undefined {
  if (crash) return failure('crash', crash);
  const refusal = diagnostics.find(
    ({ severity, code }) => severity === 'error' || (code as string) === 'internal-error',
  );
  if (refusal) return failure(refusal.code, refusal.message);
  if (error && error.kind !== 'limit' && !error.exception) return failure('no Java exception', error.message);
  return undefined;
}

const endingOf = ({ error }: JjlabRun): string => (error ? (error.exception ?? error.kind) : 'no exception');

/** A line that holds no unknown value and that the full run does not print. */
function inventedLine(full: JjlabRun, run: JjlabRun): string | undefined {
  const known = new Set(full.output.split('\n'));
  return run.output
    .split('\n')
    .find((it) => it.startsWith('#') && !it.includes('<unknown') && !known.has(it));
}

export async function judgeHiding(program: Program, { hidden, isPure }: Hiding): Promise<Verdict> {
  const full = await runInJjlab(program);
  const complaint = complaintOf(full) ?? breakdownOf(full);
  if (complaint) return { ...complaint, kind: 'does not work in full', isFailure: false };

  const files = Object.fromEntries(Object.entries(program.files).filter(([name]) => !hidden.includes(name)));
  const run = await runInJjlab({ ...program, files });
  const breakdown = breakdownOf(run);
  if (breakdown) return breakdown;
  const ending =
    endingOf(run) === endingOf(full) ? undefined : `it ends with ${endingOf(run)}, not ${endingOf(full)}`;
  const difference = firstDifference(full.output, run.output) ?? ending;
  if (!difference) return fine('equal');
  if (run.assumptions.length > 0) return fine('lists an assumption');
  if (run.skipped.length === 0) return failure('differs without a word', difference);

  // An exception might hang on an unknown value, and then later lines would rightly differ.
  if (!isPure || full.error || full.output.includes(' caught ')) return fine('lists skipped code');
  const invented = inventedLine(full, run);
  return invented ? failure('invents a value', invented) : fine('lists skipped code, and invents no value');
}
