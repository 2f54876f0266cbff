import { isDeepStrictEqual } from 'node:util';
import { build, compileGrammar, type CompileResult } from '@jjlab/engine';
import type { Sample } from '../generate/model';
import { fileNameOf, printGrammar } from '../generate/print';
import type { Answer, Job } from '../javacc/protocol';
import { compareDiagnostics, compareRuns, type Mismatch } from './compare';
import { asProgram, runJjlab } from './jjlab';
import type { KnownFault } from '../faults';

export interface Verdict {
  /** JavaCC's last answer, with its faults taken out. */
  answer: Answer;
  /** The names of the known faults that showed. */
  faults: string[];
  /** What those do not explain. */
  mismatches: Mismatch[];
}

export type Ask = (job: Job) => Promise<Answer>;

export function jobOf({ grammar, inputs }: Sample, mended: readonly KnownFault[] = []): Job {
  const patches = mended.flatMap((it) => it.patches ?? []);
  return { fileName: fileNameOf(grammar), grammar: printGrammar(grammar), start: 'Start', patches, inputs };
}

/**
 * Compares the two. While they differ, the next known fault that can apply is taken out of JavaCC, by a patch of its
 * Java or by another way to write the same grammar, and JavaCC is asked again. jjlab always runs the grammar as it was
 * written. So a fault excuses only what goes away with it.
 */
export async function judge(original: Sample, ask: Ask, known: readonly KnownFault[]): Promise<Verdict> {
  const standing = known.filter((it) => it.patches && !it.applies);
  const mended = [...standing];
  let compiled: CompileResult | undefined;
  let program: CompileResult | undefined;

  const attempt = async (sample: Sample): Promise<Verdict> => {
    const job = jobOf(sample, mended);
    const answer = await ask(job);
    const faults = standingFaultsIn(answer, standing);
    if (answer.hangs) return { answer, faults: ['hangs'], mismatches: [] };
    try {
      const { diagnostics, runner } = (compiled ??= await compileGrammar(job));
      const found = [
        ...compareDiagnostics(
          job,
          answer,
          sample === original ? diagnostics : (await build(job)).diagnostics,
        ),
        ...(runner
          ? compareRuns(
              job,
              answer,
              runJjlab(
                runner,
                (program ??= await compileGrammar(asProgram(jobOf(original)))).runner,
                job,
                answer,
              ),
            )
          : []),
      ];
      const causes = found.map((mismatch) => known.find((it) => it.explains?.(mismatch, sample.grammar)));
      return {
        answer,
        faults: [...faults, ...causes.flatMap((it) => it?.name ?? [])],
        mismatches: found.filter((_, index) => !causes[index]),
      };
    } catch (thrown) {
      return {
        answer,
        faults,
        mismatches: [
          { aspect: 'jjlab crashes or hangs', javacc: answer.log, jjlab: (thrown as Error).stack },
        ],
      };
    }
  };

  let sample = original;
  let last = await attempt(sample);
  const faults = [...last.faults];
  const mayBeCause = (fault: KnownFault): boolean =>
    !mended.includes(fault) &&
    last.mismatches.every(({ aspect, diagnostic }) => !diagnostic || fault.diagnostics?.includes(aspect)) &&
    fault.applies?.(sample, last) === true;
  for (let fault; last.mismatches.length > 0 && compiled?.runner && (fault = known.find(mayBeCause));) {
    mended.push(fault);
    fault.rewrite?.((sample = structuredClone(sample)).grammar);
    const next = await attempt(sample);
    faults.push(...next.faults, ...(isDeepStrictEqual(summaryOf(last), summaryOf(next)) ? [] : [fault.name]));
    last = next;
  }
  return { ...last, faults: [...new Set(faults)] };
}

/** A patch that does not report when its code runs matches only where the fault is. */
function standingFaultsIn({ patched = [], met = [] }: Answer, standing: readonly KnownFault[]): string[] {
  const left = [...patched];
  return standing.flatMap(({ name, patches = [] }) => {
    const isPatched = left.splice(0, patches.length).includes(true);
    const reports = patches.some(({ replacement }) => replacement.includes('Probe.met'));
    return (reports ? met.includes(name) : isPatched) ? [name] : [];
  });
}

/** The mismatches without JavaCC's log, whose columns a rewriting moves. */
function summaryOf({ mismatches }: Verdict): unknown {
  return mismatches.map(({ aspect, input, javacc }) =>
    input === undefined ? aspect : [aspect, input, javacc],
  );
}
