import { LineIndex } from '@jjlab/charstream';
import type { Expansion } from '@jjlab/grammar';
import type { EmbeddingContext } from '../action-language';
import { planMemory } from '../analysis/plan-memory';
import {
  type Expression,
  expression,
  type Plan,
  type ScanRoutine,
  type ScanTest,
  START,
  type Template,
  template,
} from '../plan/plan';
import { PlanRewriter } from '../plan/plan-rewriter';
import { asciiString } from '../tokens/token-table';

/** Gives the parser a `ScanMemory`, if its scans could otherwise take exponential time. */
export function rememberScans(plan: Plan): Plan {
  const { context, parser } = plan;
  const { grammar, syntax } = context.checked;
  const roots = plan.tests.map(({ source }) => source);
  const numbers = planMemory(syntax, plan.scannedUnits, roots);
  if (numbers.size === 0) return plan;
  const head = context.typed ? 'private jj_memory: jj.ScanMemory' : 'jj_memory';
  const field = `${head} = new jj.ScanMemory(this, ${readingRunsCode(context)});`;
  return {
    ...new Remembering(numbers, new LineIndex(grammar.text)).rewriteScans(plan),
    parser: { ...parser, fields: [...parser.fields, field] },
  };
}

/** Whether reading a token can run code of the user's. */
function readingRunsCode({ checked: { options, syntax }, host }: EmbeddingContext): boolean {
  const isUsers =
    options.USER_TOKEN_MANAGER || host.tokenManager !== undefined || options.TOKEN_FACTORY !== '';
  return isUsers || options.COMMON_TOKEN_ACTION || syntax.tokens.kinds.some(({ action }) => action);
}

/** Stands around code after which remembered results no longer hold. */
function forgetting(code: Template): Template {
  return template`this.jj_memory.after(${code})`;
}

class Remembering extends PlanRewriter {
  /** Counts the calls of routines that have been met. */
  private calls = 0;

  /** @param numbers Those of the productions' bodies in the memory. */
  constructor(
    private readonly numbers: ReadonlyMap<Expansion, number>,
    private readonly lines: LineIndex,
  ) {
    super();
  }

  protected override test(test: ScanTest): ScanTest {
    const callsBefore = this.calls;
    const scan = this.expression(test.scan);
    if (this.calls === callsBefore) return { ...test, scan };
    const place = asciiString(
      `${test.production.name.text}() at line ${this.lines.lineAt(test.source.start)}`,
    );
    return {
      ...test,
      scan: expression(template`this.jj_memory.end(this.jj_memory.start(${place}) && ${scan})`),
    };
  }

  protected override routine(given: ScanRoutine): ScanRoutine {
    const routine = super.routine(given);
    const number = this.numbers.get(routine.source);
    if (number === undefined) return routine;
    return {
      ...routine,
      entering: [
        ...routine.entering,
        template`const known = this.jj_memory.recall(${number}, ${START});`,
        template`if (known !== undefined) return ${{ type: 'recalled', code: 'known' }};`,
      ],
      scan: expression(
        template`this.jj_memory.keep(${number}, ${START}, this.jj_memory.epoch, ${routine.scan})`,
      ),
    };
  }

  protected override expression(given: Expression): Expression {
    const scan = super.expression(given);
    if (scan.type === 'production' || scan.type === 'repeat') this.calls++;
    if (scan.type === 'javacode') return expression(forgetting(scan));
    return scan.type === 'guard' && !scan.onlyReads ? { ...scan, test: forgetting(scan.test) } : scan;
  }
}
