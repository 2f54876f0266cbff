import {
  type Call,
  type Choice,
  type Code,
  type Expansion,
  lookaheadOf,
  partsOf,
  type Production,
  type Repetition,
  type Sequence,
  type Span,
} from '@jjlab/grammar';
import { planScans } from '../analysis/plan-scans';
import type { Test } from '../analysis/plan-tests';
import { asciiString } from '../tokens/token-table';
import type { EmitContext } from './context';
import { count, probe } from './probes';
import type { Writer } from './writer';

type ScanTest = Test & { type: 'scan' };
/** Only a traced parser has a step for the units that `planScans` leaves out. */
type Step = Expansion | (Span & { type: 'unscanned' });

/** A scan of nothing but JAVACODE does not look at the token from which it starts. */
function usesStart(code: string): boolean {
  return /\bfrom\b/.test(code);
}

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
        `${usesStart(scan) ? 'const from = ' : ''}this.jj_startScan(${Math.min(limit, 2 ** 30 - 1)});`,
        `if (${context.probes ? probe('endScan', scan) : scan} !== null) return true;`,
        context.noteFailure(kinds),
        'return false;',
      ]);
    });
    const signature = `(from${context.typed(': jj.Token')})${context.typed(': jj.Scan')}`;
    // The map grows as the methods in it reach further ones.
    for (const [expansion, { name, isLoop }] of this.methods) {
      const loop = (scan: string): string[] => [
        `let next${context.typed(': jj.Scan')};`,
        `while ((next = ${this.ignoring(expansion, 'from', scan, true)}) && next !== from) from = next;`,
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
    const origin = this.context.origin(expansion);
    const used = lines.some(usesStart) ? head : head.replace('(from', '(_from');
    out.block(`${origin}${this.context.typed('private ')}${used}`, () => {
      if (variables.length > 0) out.line(`let ${variables.join(', ')};`);
      for (const line of lines) out.line(origin + line);
    });
  }

  /** The result is a name, a call or in parentheses. It leaves `from` and the variables below `depth` alone. */
  private scanOf(expansion: Step, from: string, depth: number): string {
    const { probes } = this.context;
    const { syntax, options } = this.context.base.checked;
    switch (expansion.type) {
      case 'terminal': {
        const method = options.DEBUG_LOOKAHEAD ? 'jj_debugVisit' : 'jj_scan';
        const scan = `${this.context.origin(expansion)}this.${method}(${from}, ${this.context.kind(syntax.kindOf(expansion))})`;
        return probes ? probe('compare', probes.terminal(expansion), from, scan) : scan;
      }
      case 'call':
        return this.context.origin(expansion) + this.scanOfCall(expansion, from);
      case 'unscanned':
        return probes ? probe('skip', probes.place('unscanned', expansion), from) : from;
      case 'guard':
        return this.guarded(expansion.lookahead.condition, from, from);
      case 'choice': {
        const scans = expansion.alternatives.map((it, index) => {
          const scan = this.ignoring(it, from, this.scanOf(it, from, depth), false);
          return this.guarded(it.lookahead?.condition, from, this.countingMatch(expansion, index, scan));
        });
        return `(${scans.map((scan) => (scan === from ? this.opaque(scan) : scan)).join(` ??\n${'  '.repeat(depth + 1)}`)})`;
      }
      case 'repetition': {
        // As in JavaCC, a condition on an option or a loop is not asked in a scan.
        const { body, operator } = expansion;
        if (operator === '?') {
          const scan = this.ignoring(body, from, this.scanOf(body, from, depth), true);
          return this.countingTurns(expansion, from, `(${scan} ?? ${from})`);
        }
        const method = this.methodOf(body, `jj_loop${this.methods.size}`, true);
        const loop = (start: string): string =>
          this.countingTurns(expansion, start, `this.${method}(${start})`);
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

  private scanOfCall(call: Call, from: string): string {
    const { probes } = this.context;
    const { syntax, options } = this.context.base.checked;
    const callee = syntax.calleeOf(call);
    const body = callee?.expansion;
    if (!body) return probes ? probe('skip', probes.call(call), 'this.jj_scanCode()') : 'this.jj_scanCode()';
    const method = `this.${this.methodOf(body, `jj_scan_${call.name.text}`, false)}`;
    const scan = options.DEBUG_LOOKAHEAD
      ? `this.jj_debugScan(${asciiString(call.name.text)}, ${method}, ${from})`
      : `${method}(${from})`;
    return probes
      ? probe('scanOut', probe('scanInto', probes.call(call), from), scan)
      : this.countingMatch(callee, 0, scan);
  }

  private countingMatch(owner: Choice | Production, index: number, scan: string): string {
    const { coverage } = this.context;
    return coverage?.isOnlyScanned(owner) ? count('matched', coverage.of(owner) + index, scan) : scan;
  }

  private countingTurns(repetition: Repetition, from: string, scan: string): string {
    const { coverage } = this.context;
    return coverage?.isOnlyScanned(repetition) ? count('scanned', coverage.of(repetition), from, scan) : scan;
  }

  /** Reports that `scan` enters an alternative, option or loop without the test that the parser would make. */
  private ignoring(guarded: Expansion, from: string, scan: string, ignoresCondition: boolean): string {
    const { probes } = this.context;
    const lookahead = lookaheadOf(guarded);
    if (!probes || !lookahead) return scan;
    const { expansion, amount = 0, condition } = lookahead;
    if (!expansion && amount <= 1 && !(condition && ignoresCondition)) return scan;
    return probe('scanOut', probe('scanInto', probes.lookahead(lookahead), from), scan);
  }

  private chain(steps: ((from: string) => string)[], from: string, depth: number): string {
    if (steps.length <= 1) return steps[0]?.(from) ?? from;
    this.variableCount = Math.max(this.variableCount, depth + 1);
    const scans = steps.map((step, i) => step(i === 0 ? from : `t${depth}`));
    return `(${scans.map((scan, i) => (i === steps.length - 1 ? scan : `(t${depth} = ${scan})`)).join(' && ')})`;
  }

  /** The units to scan, without the grouping that has no meaning here. As in JavaCC, JAVACODE ends them. */
  private stepsOf(expansion: Expansion): Step[] {
    const flatten = (it: Expansion): Step[] => {
      if (it.type === 'sequence') {
        const scanned = this.scannedUnits.get(it) ?? [];
        const rest =
          this.context.probes && it.units.slice(scanned.length).find(({ type }) => type !== 'action');
        const steps = scanned.flatMap(flatten);
        return rest ? [...steps, { type: 'unscanned', start: rest.start, end: it.end }] : steps;
      }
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
    const code = this.context.embedding.scanCondition(condition, () => 'true');
    const asked = this.context.asking(condition, code);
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
