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
import { type KindSet, kindsIn } from '../analysis/kind-set';
import { planGates } from '../analysis/plan-gates';
import { asciiString } from '../tokens/token-table';
import type { EmitContext } from './context';
import { count, probe } from './probes';

/** Only a traced parser has a step for the units that `planScans` leaves out. */
type Step = Expansion | (Span & { type: 'unscanned' });

/** The runtime itself calls the scans that DEBUG_LOOKAHEAD prints, so they cannot be generators. */
export function scansAreDeep({ deep, base }: EmitContext): boolean {
  return deep && !base.checked.options.DEBUG_LOOKAHEAD;
}

/** Makes each expansion one expression of the runtime's type `Scan`, given the token from which it starts. */
export class ScanExpressions {
  /** For the body of each production and loop that an expression has reached. */
  readonly methods = new Map<Expansion, { name: string; isLoop: boolean }>();
  /** How many variables the current method needs: one for each level of sequences. */
  variableCount = 0;
  private gates?: (scanned: Expansion) => KindSet | undefined;

  /** @param remembers Whether the parser has a `ScanMemory`. */
  constructor(
    private readonly context: EmitContext,
    private readonly scannedUnits: ReadonlyMap<Sequence, readonly Expansion[]>,
    private readonly remembers: boolean,
  ) {}

  /** The result is a name, a call or in parentheses. It leaves `from` and the variables below `depth` alone. */
  scanOf(expansion: Step, from: string, depth: number): string {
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
        const any = scans
          .map((scan) => (scan === from ? this.opaque(scan) : scan))
          .join(` ??\n${'  '.repeat(depth + 1)}`);
        return this.gated(expansion, from, `(${any})`);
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
          this.countingTurns(expansion, start, this.awaiting(`this.${method}(${start})`));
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

  /** Where the next token cannot start the scan, one failed comparison has the same effect as all of them. */
  gated(scanned: Expansion, from: string, scan: string): string {
    const { options, syntax, sets } = this.context.base.checked;
    if (options.DEBUG_LOOKAHEAD || this.context.probes || this.context.coverage) return scan;
    const kinds = (this.gates ??= planGates(syntax, sets))(scanned);
    if (!kinds) return scan;
    const fits = this.context.branchOf([kinds], `(${from}.next ?? this.jj_fetch(${from})).kind`);
    return `(${fits} ? ${scan} : this.jj_scan(${from}, ${this.context.kind(kindsIn(kinds)[0])}))`;
  }

  private scanOfCall(call: Call, from: string): string {
    const { probes } = this.context;
    const { syntax, options } = this.context.base.checked;
    const callee = syntax.calleeOf(call);
    const body = callee?.expansion;
    const code = this.forgetting('this.jj_scanCode()');
    if (!body) return probes ? probe('skip', probes.call(call), code) : code;
    const method = `this.${this.methodOf(body, `jj_scan_${call.name.text}`, false)}`;
    const scan = options.DEBUG_LOOKAHEAD
      ? `this.jj_debugScan(${asciiString(call.name.text)}, ${method}, ${from})`
      : this.awaiting(`${method}(${from})`);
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
  ignoring(guarded: Expansion, from: string, scan: string, ignoresCondition: boolean): string {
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
    const answer = `this.jj_looked(this.jj_look(${from}) && (${asked}))`;
    const isHarmless = !this.remembers || this.context.embedding.onlyReads(condition);
    return `(${isHarmless ? answer : this.forgetting(answer)} ? ${scan} : null)`;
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

  /** Stands around code after which remembered results no longer hold. */
  private forgetting(code: string): string {
    return this.remembers ? `this.jj_memory.after(${code})` : code;
  }

  private awaiting(call: string): string {
    return scansAreDeep(this.context) ? `(yield ${call})` : call;
  }
}
