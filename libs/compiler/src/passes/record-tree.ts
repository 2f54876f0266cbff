import { listOf } from '../emit/print-tables';
import { hasParser, tokenSupplyOf } from '../emit/token-supply';
import { type Plan, type Step, surround, type Template } from '../plan/plan';
import { PlanRewriter } from '../plan/plan-rewriter';
import { parseTreeExportsOf } from './parse-tree-exports';

/** Records a node for each call of a production, which is known by its index. A module also exports `parseTree`. */
export function recordTree(plan: Plan): Plan {
  const { context } = plan;
  const { productions } = context.checked.jjtree ? new NodeOrigins().rewrite(plan) : plan;
  const names = listOf(productions.map(({ source }) => source.name.text));
  const { input = 'never', type } = tokenSupplyOf(plan);
  return {
    ...plan,
    productions: productions.map((it, index) =>
      surround(it, `const jj_node = this.jj_tree?.open(${index}) ?? 0;`, 'this.jj_tree?.close(jj_node);'),
    ),
    tables: [...plan.tables, `newTree: () => new jj.TreeRecorder(${names}, jj_tables.tokenNames)`],
    exports:
      context.typed && hasParser(context)
        ? [...plan.exports, ...parseTreeExportsOf(context, `${input} | ${type}`)]
        : plan.exports,
  };
}

/** Tells each of JJTree's nodes what made it. */
class NodeOrigins extends PlanRewriter {
  override rewriteScans(plan: Plan): Plan {
    return plan;
  }

  protected override step(step: Step): Step[] {
    return step.type === 'open-node' ? [{ ...step, origin: step.source.start }] : super.step(step);
  }

  protected override template(code: Template): Template {
    return code;
  }
}
