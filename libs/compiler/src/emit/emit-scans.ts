import { type Code, type Expansion, partsOf, type Sequence } from '@jjlab/grammar';
import { planScans } from '../analysis/plan-scans';
import type { Test } from '../analysis/plan-tests';
import type { EmitContext } from './context';
import type { Writer } from './writer';

type ScanTest = Test & { type: 'scan' };

/**
 * Emits the methods that try an expansion without consuming it. Each expansion becomes one expression of the
 * runtime's type `Scan`, given the token from which it starts.
 */
export class ScanEmitter {
  private readonly tests: ScanTest[] = [];
  /** For the body of each production and loop that a scan reaches. */
  private readonly methods = new Map<Expansion, { name: string; isLoop: boolean }>();
  private scannedUnits = new Map<Sequence, readonly Expansion[]>();
  /** How many variables the current method needs: one for each level of sequences. */
  private variableCount = 0;

  constructor(private readonly context: EmitContext) {}

  /** An expression that runs the scan. */
  request(test: ScanTest): string {
    return `this.jj_test${this.tests.push(test)}()`;
  }

  /** Call it once all scans have been requested. */
  emit(out: Writer): void {
    const { context } = this;
    const { syntax, sets } = context.base.checked;
    this.scannedUnits = planScans(syntax, sets, this.tests);
    this.tests.forEach(({ expansion, limit, kinds }, index) => {
      this.emitMethod(out, `jj_test${index + 1}()${context.typed(': boolean')}`, expansion, (scan) => [
        `const from = this.jj_startScan(${Math.min(limit, 2 ** 30 - 1)});`,
        `if (${scan} !== null) return true;`,
        context.noteFailure(kinds),
        'return false;',
      ]);
    });
    const signature = `(from${context.typed(': jj.Token')})${context.typed(': jj.Scan')}`;
    // The map grows as the methods in it reach further ones.
    for (const [expansion, { name, isLoop }] of this.methods) {
      const loop = (scan: string): string[] => [
        `let next${context.typed(': jj.Scan')};`,
        `while ((next = ${scan}) && next !== from) from = next;`,
        'return next ?? from;',
      ];
      this.emitMethod(out, name + signature, expansion, isLoop ? loop : (scan) => [`return ${scan};`]);
    }
  }

  private emitMethod(
    out: Writer,
    head: string,
    expansion: Expansion,
    linesOf: (scan: string) => string[],
  ): void {
    this.variableCount = 0;
    const lines = linesOf(this.scanOf(expansion, 'from', 0));
    const variables = Array.from(
      { length: this.variableCount },
      (_, i) => `t${i}${this.context.typed(': jj.Scan')}`,
    );
    out.blank();
    out.block(`${this.context.typed('private ')}${head}`, () => {
      if (variables.length > 0) out.line(`let ${variables.join(', ')};`);
      for (const line of lines) out.line(line);
    });
  }

  /** The result is a name, a call or in parentheses. It leaves `from` and the variables below `depth` alone. */
  private scanOf(expansion: Expansion, from: string, depth: number): string {
    const { syntax } = this.context.base.checked;
    switch (expansion.type) {
      case 'terminal':
        return `this.jj_scan(${from}, ${this.context.kind(syntax.kindOf(expansion))})`;
      case 'call': {
        const callee = syntax.calleeOf(expansion);
        if (!callee?.expansion) return 'this.jj_scanCode()';
        return `this.${this.methodOf(callee.expansion, `jj_scan_${callee.name.text}`, false)}(${from})`;
      }
      case 'guard':
        return this.guarded(expansion.lookahead.condition, from, from);
      case 'choice': {
        const scans = expansion.alternatives.map((it) =>
          this.guarded(it.lookahead?.condition, from, this.scanOf(it, from, depth)),
        );
        return `(${scans.map((scan) => (scan === from ? this.opaque(scan) : scan)).join(` ??\n${'  '.repeat(depth + 1)}`)})`;
      }
      case 'repetition': {
        // As in JavaCC, a condition on an option or a loop is not asked in a scan.
        const { body, operator } = expansion;
        if (operator === '?') return `(${this.scanOf(body, from, depth)} ?? ${from})`;
        const method = this.methodOf(body, `jj_loop${this.methods.size}`, true);
        const loop = (start: string): string => `this.${method}(${start})`;
        if (operator === '*') return loop(from);
        return this.chain([(start) => this.scanOf(body, start, depth + 1), loop], from, depth);
      }
      default: {
        const steps = this.stepsOf(expansion).map(
          (step) => (start: string) => this.scanOf(step, start, depth + 1),
        );
        return this.chain(steps, from, depth);
      }
    }
  }

  private chain(steps: ((from: string) => string)[], from: string, depth: number): string {
    if (steps.length <= 1) return steps[0]?.(from) ?? from;
    this.variableCount = Math.max(this.variableCount, depth + 1);
    const scans = steps.map((step, i) => step(i === 0 ? from : `t${depth}`));
    return `(${scans.map((scan, i) => (i === steps.length - 1 ? scan : `(t${depth} = ${scan})`)).join(' && ')})`;
  }

  /** The units to scan, without the grouping that has no meaning here. As in JavaCC, JAVACODE ends them. */
  private stepsOf(expansion: Expansion): Expansion[] {
    const flatten = (it: Expansion): Expansion[] => {
      if (it.type === 'sequence') return (this.scannedUnits.get(it) ?? []).flatMap(flatten);
      if (it.type === 'guard' && !it.lookahead.condition) return [];
      return ['action', 'try', 'node'].includes(it.type) ? partsOf(it).flatMap(flatten) : [it];
    };
    const steps = flatten(expansion);
    const code = steps.findIndex(
      (it) => it.type === 'call' && !this.context.base.checked.syntax.calleeOf(it)?.expansion,
    );
    return code < 0 ? steps : steps.slice(0, code + 1);
  }

  private guarded(condition: Code | undefined, from: string, scan: string): string {
    if (!condition) return scan;
    // The scan goes on to see for itself whether the input fits.
    const asked = this.context.embedding.scanCondition(condition, () => 'true');
    return `(this.jj_looked(this.jj_look(${from}) && (${asked})) ? ${scan} : null)`;
  }

  /** Keeps TypeScript from concluding that the alternatives after an empty one are never reached. */
  private opaque(from: string): string {
    return this.context.base.typed ? `(${from} as jj.Scan)` : from;
  }

  private methodOf(body: Expansion, name: string, isLoop: boolean): string {
    const method = this.methods.get(body) ?? { name, isLoop };
    this.methods.set(body, method);
    return method.name;
  }
}
