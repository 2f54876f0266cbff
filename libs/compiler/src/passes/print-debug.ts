// JavaCC's DEBUG options. The runtime's `DebugParser` and `DebugTokenManager` do the printing.
import { type ClassPlan, type Expression, type Plan, START, surround, template } from '../plan/plan';
import { PlanRewriter } from '../plan/plan-rewriter';
import { asciiString } from '../tokens/token-table';

/** DEBUG_TOKEN_MANAGER. */
export function printMatches(plan: Plan): Plan {
  return { ...plan, tokenManager: debugging(plan, plan.tokenManager, 'jj.DebugTokenManager') };
}

/** DEBUG_PARSER. */
export function printCalls(plan: Plan): Plan {
  const productions = plan.productions.map((production) => {
    const name = asciiString(production.source.name.text);
    return surround(production, `this.jj_debugCall(${name});`, `this.jj_debugReturn(${name});`);
  });
  return { ...plan, productions, parser: debugging(plan, plan.parser, 'jj.DebugParser') };
}

/** DEBUG_LOOKAHEAD, which needs `printCalls` too. */
export function printScans(plan: Plan): Plan {
  return new ScanPrinting().rewriteScans(plan);
}

/** A script's lines go to its host, like all its output. */
function debugging(
  { context: { typed, checked } }: Plan,
  { fields, methods }: ClassPlan,
  base: string,
): ClassPlan {
  const image = `${checked.parserName}Constants.tokenImage[kind]`;
  const added = typed
    ? [`protected override jj_imageOf(kind: number): string {\n  return ${image} as string;\n}`]
    : [`jj_imageOf(kind) {\n  return ${image};\n}`, "jj_print(line) {\n  jj_host.write(line + '\\n');\n}"];
  return { base, fields, methods: [...methods, ...added] };
}

class ScanPrinting extends PlanRewriter {
  protected override expression(scan: Expression): Expression {
    if (scan.type === 'match') return { ...scan, method: 'jj_debugVisit' };
    if (scan.type !== 'production') return super.expression(scan);
    const { source, routine } = scan;
    const code = template`this.jj_debugScan(${asciiString(source.name.text)}, this.${routine}, ${START})`;
    return { type: 'code', source, code };
  }
}
