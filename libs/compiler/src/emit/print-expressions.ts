import { kindsIn } from '../analysis/kind-set';
import type { Expression, Template } from '../plan/plan';
import { fill, joined, js, type Snippet } from '../snippet';
import type { Printer } from './printer';

/** Where a scan stands in its method. */
interface Position {
  /** The number of the variable that holds the token from which it starts, unless that is the method's `from`. */
  variable?: number;
  /** It leaves the variables below this one alone. */
  depth: number;
}

const OUTERMOST: Position = { depth: 0 };

/** Prints the expressions of one method. A scan comes out as a name, a call or in parentheses. */
export class ExpressionPrinter {
  /** How many variables the method needs: one for each level of sequences. */
  variableCount = 0;
  /** A scan of nothing but JAVACODE does not look at the token from which it starts. */
  usesFrom = false;

  constructor(private readonly printer: Printer) {}

  template(code: Template, at = OUTERMOST): Snippet {
    return fill<Expression>(code, (hole) => this.expression(hole, at));
  }

  expression(it: Expression, at = OUTERMOST): Snippet {
    const { printer } = this;
    switch (it.type) {
      case 'take':
        return `this.jj_consume_token(${printer.kind(it.kind)})`;
      case 'invoke':
        return js`this.${it.method}(${it.args})`;
      case 'test':
        return `this.${it.name}()`;
      case 'condition':
      case 'recalled':
        return this.template(it.code, at);
      case 'code':
        return printer.from(it.source, this.template(it.code, at));
      case 'start':
      case 'unscanned':
        return this.start(at);
      case 'match':
        return printer.from(it.source, `this.${it.method}(${this.start(at)}, ${printer.kind(it.kind)})`);
      case 'production':
        return printer.from(it.source, `this.${it.routine}(${this.start(at)})`);
      case 'repeat':
        return `this.${it.routine}(${this.start(at)})`;
      case 'javacode':
        return printer.from(it.source, 'this.jj_scanCode()');
      case 'sequence':
        return this.sequence(it.parts, at);
      case 'choice': {
        const scans = it.alternatives.map((scan) =>
          // The cast keeps TypeScript from concluding that the alternatives after an empty one are never reached.
          printer.context.typed && isEmpty(scan)
            ? `(${this.start(at)} as jj.Scan)`
            : this.expression(scan, at),
        );
        return ['(', joined(scans, ` ??\n${'  '.repeat(at.depth + 1)}`), ')'];
      }
      case 'option':
        return js`(${this.expression(it.body, at)} ?? ${this.start(at)})`;
      case 'branch':
        return this.expression(it.body, at);
      case 'guard':
        return js`(${this.template(it.test, at)} ? ${this.expression(it.body, at)} : null)`;
      case 'gate': {
        const [from, body] = [this.start(at), this.expression(it.body, at)];
        const fits = printer.branchOf([it.kinds], `(${from}.next ?? this.jj_fetch(${from})).kind`);
        return js`(${fits} ? ${body} : this.jj_scan(${from}, ${printer.kind(kindsIn(it.kinds)[0])}))`;
      }
    }
  }

  private start({ variable }: Position): string {
    this.usesFrom ||= variable === undefined;
    return variable === undefined ? 'from' : `t${variable}`;
  }

  private sequence(all: readonly Expression[], at: Position): Snippet {
    const parts = all.filter(({ type }) => type !== 'unscanned');
    if (parts.length === 0) return this.start(at);
    const { depth } = at;
    const first = this.expression(parts[0], { variable: at.variable, depth: depth + 1 });
    if (parts.length === 1) return first;
    this.variableCount = Math.max(this.variableCount, depth + 1);
    const later = { variable: depth, depth: depth + 1 };
    const scans = parts.map((part, i) => {
      const scan = i === 0 ? first : this.expression(part, later);
      return i === parts.length - 1 ? js`${scan})` : js`(t${depth} = ${scan}) && `;
    });
    return ['(', scans];
  }
}

function isEmpty(scan: Expression): boolean {
  if (scan.type === 'branch') return isEmpty(scan.body);
  return scan.type === 'sequence' && scan.parts.every(({ type }) => type === 'unscanned');
}
