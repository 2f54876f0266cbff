import { isDecision } from '@jjlab/compiler';
import type { Random } from '../random';
import { type Derivation, derive } from './derivation';
import type { Language } from './language';
import type { Stretch } from './sentence';

/** A decision of a derivation, and a branch that it could take. */
export interface Opening extends Stretch {
  branch: number;
}

export function openingsIn(language: Language, stretches: readonly Stretch[]): Opening[] {
  return stretches.flatMap((stretch) => {
    const { expansion } = stretch.derivation;
    return isDecision(expansion)
      ? language.branchesOf(expansion).map((branch) => ({ ...stretch, branch }))
      : [];
  });
}

/** The decision's derivation with that branch taken. A loop keeps its turns and gets one more. */
export function takeBranch(
  language: Language,
  { expansion, parts }: Derivation,
  branch: number,
  random?: Random,
  whims = 0,
): Derivation {
  const body = isDecision(expansion) && language.bodyOf(expansion, branch);
  const operator = expansion.type === 'repetition' ? expansion.operator : undefined;
  if (!body) return { expansion, parts: parts.slice(0, operator === '+' ? 1 : 0) };
  const added = derive(language, body, { random, whims });
  if (operator !== '*' && operator !== '+') return { expansion, parts: [added] };
  return { expansion, parts: parts.toSpliced(random?.below(parts.length + 1) ?? parts.length, 0, added) };
}
