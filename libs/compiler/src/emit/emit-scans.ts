import { LineIndex } from '@jjlab/charstream';
import { type Expansion, partsOf, type Production, walk } from '@jjlab/grammar';
import type { EmbeddingContext } from '../action-language';
import { planMemory } from '../analysis/plan-memory';
import { planScans } from '../analysis/plan-scans';
import type { Test } from '../analysis/plan-tests';
import { asciiString } from '../tokens/token-table';
import type { EmitContext } from './context';
import { probe } from './probes';
import { ScanExpressions, scansAreDeep } from './scan-expressions';
import type { Writer } from './writer';

type ScanTest = Test & { type: 'scan' };
/** `production` holds the decision. */
type Request = ScanTest & { production: Production };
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

/** Emits the methods that try an expansion without consuming it. */
export class ScanEmitter {
  private readonly tests: Request[] = [];
  private readonly unreached: ScanTest[] = [];
  /** The numbers of the productions' bodies in the parser's `ScanMemory`, which it has only if there are any. */
  private remembered = new Map<Expansion, number>();
  private expressions!: ScanExpressions;

  constructor(private readonly context: EmitContext) {}

  /** An expression that runs the scan. */
  request(test: ScanTest, production: Production): string {
    const call = `this.jj_test${this.tests.push({ ...test, production })}()`;
    return scansAreDeep(this.context) ? `jj_host.descend(${call})` : call;
  }

  /** JavaCC writes the scans inside an alternative that is never taken, and their limits shape the routines of others. */
  noteUnreached(alternative: Expansion): void {
    const { tests } = this.context.base.checked;
    walk(alternative, (it, inLookahead) => {
      if (inLookahead || (it.type !== 'choice' && it.type !== 'repetition')) return;
      for (const test of partsOf(it).map((part) => tests.testOf(part))) {
        if (test.type === 'always' && !test.condition) break;
        if (test.type === 'scan') this.unreached.push(test);
      }
    });
  }

  /** Call it once all scans have been requested. */
  emit(out: Writer): void {
    const { context } = this;
    const { grammar, options, syntax, sets } = context.base.checked;
    const scannedUnits = planScans(syntax, sets, [...this.tests, ...this.unreached]);
    // DEBUG_LOOKAHEAD prints every step that JavaCC would.
    const roots = options.DEBUG_LOOKAHEAD ? [] : this.tests.map(({ expansion }) => expansion);
    this.remembered = planMemory(syntax, scannedUnits, roots);
    this.expressions = new ScanExpressions(context, scannedUnits, this.remembered.size > 0);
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
    for (const [expansion, { name, isLoop }] of this.expressions.methods) {
      const loop = (scan: string): string[] => [
        `let next${context.typed(': jj.Scan')};`,
        `while ((next = ${this.expressions.ignoring(expansion, 'from', scan, true)}) && next !== from) from = next;`,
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
    const result = this.expressions.gated(expansion, 'from', whole);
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

  private emitMethod(
    out: Writer,
    head: string,
    expansion: Expansion,
    linesOf: (scan: string) => string[],
  ): void {
    this.expressions.variableCount = 0;
    const lines = linesOf(this.expressions.scanOf(expansion, 'from', 0));
    const variables = Array.from(
      { length: this.expressions.variableCount },
      (_, i) => `t${i}${this.context.typed(': jj.Scan')}`,
    );
    out.blank();
    const origin = this.context.origin(expansion);
    const used = lines.some(usesStart) ? head : head.replace('(from', '(_from');
    out.block(
      `${origin}${this.context.typed('private ')}${scansAreDeep(this.context) ? '*' : ''}${used}`,
      () => {
        if (variables.length > 0) out.line(`let ${variables.join(', ')};`);
        for (const line of lines) out.line(line && origin + line);
      },
    );
  }
}
