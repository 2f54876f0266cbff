import type { JavaRunner } from '../java-runs';
import { compare, type Mismatch } from './compare';
import type { Sequence } from './sequence';

/** Drops the steps that are not wanted, unless a later one that stays needs their object. */
function keeping(sequence: Sequence, isWanted: (index: number) => boolean): Sequence {
  return sequence.reduceRight<Sequence>((kept, step, index) => {
    const isNeeded = kept.length === 0 || kept.some(({ uses }) => step.makes && uses.includes(step.makes));
    return isNeeded || isWanted(index) ? [step, ...kept] : kept;
  }, []);
}

/** The shortest come first. */
function reductions({ sequence, at }: Mismatch): Sequence[] {
  const steps = sequence.slice(0, at + 1);
  const shorter = [
    keeping(steps, () => false),
    ...steps.map((_, only) => keeping(steps, (index) => index === only)),
    ...steps.map((_, dropped) => keeping(steps, (index) => index !== dropped)),
  ].filter(({ length }) => length < steps.length);
  const distinct = new Map(shorter.map((it) => [it.map((step) => steps.indexOf(step)).join(), it]));
  return [...distinct.values()].sort((a, b) => a.length - b.length);
}

/** Takes steps away until each one that is left is needed. All the mismatches share each round's programs. */
export async function shrink(mismatches: Mismatch[], jvm: JavaRunner, tries = 1): Promise<Mismatch[]> {
  if (mismatches.length === 0) return [];
  // The first try, with just the steps that make the objects, mostly succeeds.
  const candidates = mismatches.map((it) => reductions(it).slice(0, tries));
  const outcomes = await compare(candidates.flat(), jvm);
  const done: Mismatch[] = [];
  const open: Mismatch[] = [];
  mismatches.forEach((mismatch, index) => {
    const smaller = outcomes.splice(0, candidates[index].length).find((it) => it !== undefined);
    if (smaller ?? tries === 1) open.push(smaller ?? mismatch);
    else done.push({ ...mismatch, sequence: mismatch.sequence.slice(0, mismatch.at + 1) });
  });
  return [...done, ...(await shrink(open, jvm, Infinity))];
}
