import type { Decision } from '@jjlab/compiler';
import type { Call, Expansion } from '@jjlab/grammar';
import { least } from '../least';
import type { Random } from '../random';
import type { Plan } from './derivation';
import type { Language } from './language';
import type { Route } from './routes';
import type { Stacks, Thread } from './stacks';

/** The way down to an expansion from the body of its production. */
function routeInProduction(language: Language, expansion: Expansion): Expansion[] {
  const parent = language.parentOf(expansion);
  return parent && parent.type !== 'production'
    ? [...routeInProduction(language, parent), expansion]
    : [expansion];
}

/**
 * The plan for a whole input in which a decision goes on as a thread did. The calls to which the thread returned
 * fix the inner end of the route. `lead` gives the rest, down to the outermost of them.
 */
export function planOf(
  language: Language,
  decision: Decision,
  { trail }: Thread,
  lead: (target: Expansion) => Route,
): Required<Pick<Plan, 'route' | 'branches'>> {
  const branches: number[] = [];
  const calls: Call[] = [];
  for (let at = trail; at; at = at.before) {
    if (at.call) calls.push(at.call);
    if (at.branch !== undefined) branches.push(at.branch);
  }
  const [outermost, ...inner] = [...calls, decision];
  const route = [...lead(outermost), ...inner.flatMap((it) => routeInProduction(language, it))];
  return { route, branches: branches.reverse() };
}

export function cheapestOf(threads: readonly Thread[]): Thread | undefined {
  return least(threads, ({ stack }) => stack.cost);
}

/** A plan in which these tokens come next at a decision, which takes one of the branches. */
export function planToRead(
  stacks: Stacks,
  decision: Decision,
  kinds: readonly number[],
  random?: Random,
  branches = stacks.language.branchesOf(decision),
): Plan | undefined {
  const { language, routes } = stacks;
  let threads = branches.map((it) => stacks.take(decision, it, stacks.following(decision)));
  for (const kind of kinds) threads = stacks.step(threads).after.get(kind) ?? [];
  const thread = random && threads.length > 0 ? random.pick(threads) : cheapestOf(threads);
  return thread && planOf(language, decision, thread, (target) => routes.to(target, random));
}
