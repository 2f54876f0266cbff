import { type Plan, surround } from '../plan/plan';

/** DEPTH_LIMIT: more nested calls of productions are a syntax error. */
export function limitDepth(plan: Plan): Plan {
  const limit = plan.context.checked.options.DEPTH_LIMIT;
  const reason = `The input is nested deeper than DEPTH_LIMIT, which is ${limit}`;
  const entering = `if (this.jj_depth === ${limit}) throw this.jj_syntaxError('${reason}');\nthis.jj_depth++;`;
  return { ...plan, productions: plan.productions.map((it) => surround(it, entering, 'this.jj_depth--;')) };
}
