import { LineIndex } from '@jjlab/charstream';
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
import type { EmbeddingContext } from '../action-language';
import { type KindSet, kindsIn } from '../analysis/kind-set';
import { planGates } from '../analysis/plan-gates';
import { planMemory } from '../analysis/plan-memory';
import { planScans } from '../analysis/plan-scans';
import type { Test } from '../analysis/plan-tests';
import { asciiString } from '../tokens/token-table';
import type { EmitContext } from './context';
import { count, probe } from './probes';
import type { Writer } from './writer';

type ScanTest = Test & { type: 'scan' };
/** `production` holds the decision. */
type Request = ScanTest & { production: Production };
/** Only a traced parser has a step for the units that `planScans` leaves out. */
type Step = Expansion | (Span & { type: 'unscanned' });

/** A scan of nothing but JAVACODE does not look at the token from which it starts. */
function usesStart(code: string): boolean {
  return /\bfrom\b/.test(code);
}

/** Whether reading a token can run code of the user's. */
function readingRunsCode({ checked: { options, syntax }, host }: EmbeddingContext): boolean {
  const isUsers =
    options.USER_TOKEN_MANAGER || host.tokenManager !== undefined || options.TOKEN_FACTORY !== '';
  return isUsers || options.COMMON_TOKEN_ACTION || syntax.tokens.kinds.some(({ action }) => action);
}

/**
 * Emits the methods that try an expansion without consuming it. Each expansion becomes one expression of the
 * runtime's type `Scan`, given the token from which it starts.
 */
export class ScanEmitter {
  private readonly tests: Request[] = [];
  /** For the body of each production and loop that a scan reaches. */
  private readonly methods = new Map<Expansion, { name: string; isLoop: boolean }>();
  private scannedUnits = new Map<Sequence, readonly Expansion[]>();
  /** The numbers of the productions' bodies in the parser's `ScanMemory`, which it has only if there are any. */
  private remembered = new Map<Expansion, number>();
  private gateOf?: (scanned: Expansion) => KindSet | undefined;
  /** How many variables the current method needs: one for each level of sequences. */
  private variableCount = 0;

  constructor(private readonly context: EmitContext) {}

  /** An expression that runs the scan. */
  request(test: ScanTest, production: Production): string {
    const call = `this.jj_test${this.tests.push({ ...test, production })}()`;
    return this.isDeep ? `jj_host.descend(${call})` : call;
  }

  /** The runtime itself calls the scans that DEBUG_LOOKAHEAD prints. */
  private get isDeep(): boolean {
    return this.context.deep && !this.context.base.checked.options.DEBUG_LOOKAHEAD;
  }

  private awaiting(call: string): string {
    return this.isDeep ? `(yield ${call})` : call;
  }

  /** Call it once all scans have been requested. */
  emit(out: Writer): void {
    const { context } = this;
    const { grammar, options, syntax, sets } = context.base.checked;
    this.scannedUnits = planScans(syntax, sets, this.tests);
    // DEBUG_LOOKAHEAD prints every step that JavaCC would.
    const roots = options.DEBUG_LOOKAHEAD ? [] : this.tests.map(({ expansion }) => expansion);
    this.remembered = planMemory(syntax, this.scannedUnits, roots);
    const isWatched = options.DEBUG_LOOKAHEAD || context.probes || context.coverage;
    if (!isWatched && this.tests.length > 0) this.gateOf = planGates(syntax, sets);
    if (this.remembered.size > 0) {
      out.blank();
      out.line(
        `${context.typed('private ')}jj_memory${context.typed(': jj.ScanMemory')} = new jj.ScanMemory(this, ${readingRunsCode(context.base)});`,
      );
    }
    const lines = new LineIndex(grammar.text);
    this.tests.forEach((test, index) => {
      const head = `jj_test${index + 1}()${context.typed(': boolean')}`;
      const place = `${test.production.name.text}() at line ${lines.lineAt(test.expansion.start)}`;
      this.emitMethod(out, head, test.expansion, (scan) => this.testing(test, place, scan));
    });
    const signature = `(from${context.typed(': jj.Token')})${context.typed(': jj.Scan')}`;
    // The map grows as the methods in it reach further ones.
    for (const [expansion, { name, isLoop }] of this.methods) {
      const loop = (scan: string): string[] => [
        `let next${context.typed(': jj.Scan')};`,
        `while ((next = ${this.ignoring(expansion, 'from', scan, true)}) && next !== from) from = next;`,
        'return next ?? from;',
      ];
      this.emitMethod(
        out,
        name + signature,
        expansion,
        isLoop ? loop : (scan) => this.returning(expansion, scan),
      );
    }
  }

  /** The body of the method that runs a whole scan. */
  private testing({ expansion, limit, kinds }: ScanTest, place: string, scan: string): string[] {
    const remembers = this.remembered.size > 0 && /this\.jj_(scan_|loop)/.test(scan);
    const whole = remembers
      ? `this.jj_memory.end(this.jj_memory.start(${asciiString(place)}) && ${scan})`
      : scan;
    const result = this.gated(expansion, 'from', whole);
    return [
      `${usesStart(scan) ? 'const from = ' : ''}this.jj_startScan(${Math.min(limit, 2 ** 30 - 1)});`,
      `if (${this.context.probes ? probe('endScan', result) : result} !== null) return true;`,
      this.context.noteFailure(kinds),
      'return false;',
    ];
  }

  /** The body of the method that scans a production. */
  private returning(body: Expansion, scan: string): string[] {
    const number = this.remembered.get(body);
    if (number === undefined) return [`return ${scan};`];
    return [
      `const known = this.jj_memory.recall(${number}, from);`,
      `if (known !== undefined) return ${this.context.probes ? probe('recall', 'known') : 'known'};`,
      `return this.jj_memory.keep(${number}, from, this.jj_memory.epoch, ${scan});`,
    ];
  }

  /** Stands around code after which remembered results no longer hold. */
  private forgetting(code: string): string {
    return this.remembered.size > 0 ? `this.jj_memory.after(${code})` : code;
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
    out.block(`${origin}${this.context.typed('private ')}${this.isDeep ? '*' : ''}${used}`, () => {
      if (variables.length > 0) out.line(`let ${variables.join(', ')};`);
      for (const line of lines) out.line(line && origin + line);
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
  private gated(scanned: Expansion, from: string, scan: string): string {
    const kinds = this.gateOf?.(scanned);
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
    const answer = `this.jj_looked(this.jj_look(${from}) && (${asked}))`;
    const isHarmless = this.remembered.size === 0 || this.context.embedding.onlyReads(condition);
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
}
