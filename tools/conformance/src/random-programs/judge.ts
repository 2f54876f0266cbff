import type { JjlabRun, JvmRun } from '../java-runs';

export interface Mismatch {
  /** A shrunk program must have one of the same kind. */
  kind: string;
  detail: string;
}

/** Why nothing can be compared with this run, which is a fault of the generator. */
export function faultOf({ refusal, hangs, output, exception }: JvmRun): Mismatch | undefined {
  if (refusal) return { kind: 'refused by javac', detail: refusal.split('\n')[0] };
  if (hangs) return { kind: 'unfit', detail: 'It does not end.' };
  const sign = /StackOverflowError|OutOfMemoryError|VerifyError|\$\$Lambda|[\w;]@[0-9a-f]{5}/.exec(
    `${output} ${exception}`,
  );
  return sign ? { kind: 'unfit', detail: `It prints ${sign[0]}` } : undefined;
}

export function firstDifference(expected: string, actual: string): string | undefined {
  if (expected === actual) return undefined;
  const [wanted, got] = [expected, actual].map((it) => it.split('\n'));
  const found = wanted.findIndex((it, i) => it !== got[i]);
  const line = found < 0 ? wanted.length : found;
  return `line ${line + 1} is ${JSON.stringify(got[line])}, not ${JSON.stringify(wanted[line])}`;
}

/** What jjlab says that it could not do. */
export function complaintOf({ crash, diagnostics, assumptions, skipped }: JjlabRun): Mismatch | undefined {
  if (crash) return { kind: 'crash', detail: crash };
  const [diagnostic] = diagnostics;
  if (diagnostic)
    return { kind: diagnostic.code, detail: `${diagnostic.file}:${diagnostic.line}: ${diagnostic.message}` };
  if (assumptions.length > 0) return { kind: 'assumption', detail: assumptions[0].message };
  return skipped.length > 0 ? { kind: 'skipped', detail: skipped[0].missing } : undefined;
}

export function mismatchOf(jvm: Pick<JvmRun, 'output' | 'exception'>, run: JjlabRun): Mismatch | undefined {
  const complaint = complaintOf(run);
  if (complaint) return complaint;
  const { error } = run;
  const difference = firstDifference(jvm.output, run.output);
  if (difference && (!error || jvm.exception)) return { kind: 'output', detail: difference };
  const ending = error && (error.exception ?? `${error.kind}: ${error.message}`);
  if (ending === jvm.exception) return undefined;
  return {
    kind: 'outcome',
    detail: `it ends with ${ending ?? 'no exception'}, not ${jvm.exception ?? 'normally'}`,
  };
}
