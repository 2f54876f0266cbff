import type { Decision } from '@jjlab/compiler';
import type { Expansion } from '@jjlab/grammar';
import type { Random } from '../random';
import type { Language } from './language';
import type { Route } from './routes';

/** How an expansion gives tokens. A choice has one part, and an option or a loop one for each turn. */
export interface Derivation {
  expansion: Expansion;
  parts: readonly Derivation[];
  /** Of a terminal: chooses its text. */
  seed?: number;
  /** Of a terminal. */
  text?: string;
}

/** `target` is the derivation of the last step of the route. */
export type Aimed = Derivation & { target: Derivation };

export interface Plan {
  /** Leads to a target. It starts at the expansion that is derived. */
  route?: Route;
  /** The branches to take from the target on, in the order in which the parser meets their decisions. */
  branches?: readonly number[];
  /** With it, tokens get random texts. */
  random?: Random;
  /** About how many of the other decisions may take a random branch, and not the cheapest. */
  whims?: number;
  /** Loops on the route get a turn before the one that leads on, and all names are the same: one may need declaring. */
  hasPrelude?: boolean;
}

const WHIM_CHANCE = 0.2;

/** Needs an expansion that has a derivation. */
export function derive(
  language: Language,
  root: Expansion,
  { route = [root], branches = [], random, whims = 0, hasPrelude }: Plan = {},
): Aimed {
  let target: Derivation | undefined;
  let taken = -1;

  const choose = (decision: Decision): Expansion | undefined => {
    if (taken >= 0 && taken < branches.length) {
      const branch = branches[taken++];
      if (language.branchesOf(decision).includes(branch)) return language.bodyOf(decision, branch);
      // The path of a parser that recovered from an error is no derivation.
      taken = branches.length;
    }
    if (whims <= 0 || !random?.chance(WHIM_CHANCE))
      return language.bodyOf(decision, language.cheapestBranch(decision));
    whims--;
    return language.bodyOf(decision, random.pick(language.branchesOf(decision)));
  };

  /** `step` is the expansion's place on the route, or -1. */
  const build = (expansion: Expansion, step: number): Derivation => {
    const parts: Derivation[] = [];
    const derivation = {
      expansion,
      parts,
      seed: expansion.type === 'terminal' && !hasPrelude ? random?.seed() : undefined,
    };
    const onward = step < 0 ? undefined : route.at(step + 1);
    const add = (part: Expansion): void => void parts.push(build(part, part === onward ? step + 1 : -1));
    const isRepetition = expansion.type === 'repetition';
    if (hasPrelude && onward && isRepetition && expansion.operator !== '?' && random?.chance(0.6))
      parts.push(derive(language, onward, { random, whims: 3, hasPrelude }));
    if (isRepetition && (onward || expansion.operator === '+')) add(expansion.body);
    if (step === route.length - 1) [target, taken] = [derivation, 0];
    if (isRepetition) {
      while ((expansion.operator !== '?' || parts.length === 0) && choose(expansion))
        parts.push(build(expansion.body, -1));
    } else if (expansion.type === 'choice') {
      add(onward ?? choose(expansion) ?? expansion.alternatives[0]);
    } else {
      language.childrenOf(expansion).forEach(add);
    }
    return derivation;
  };
  const whole = build(root, 0);
  return Object.assign(whole, { target: target ?? whole });
}

/** A copy in which some parts are replaced. A replacement may keep parts of what it replaces, which are searched too. */
export function replaceIn(
  derivation: Derivation,
  replacements: ReadonlyMap<Derivation, Derivation>,
): Derivation {
  const current = replacements.get(derivation) ?? derivation;
  const parts = current.parts.map((part) => replaceIn(part, replacements));
  return parts.every((part, i) => part === current.parts[i]) ? current : { ...current, parts };
}
