import {
  type Code,
  type Expansion,
  partsOf,
  type Production,
  type Repetition,
  type Sequence,
  type Span,
  walk,
} from '@jjlab/grammar';
import type { Embedding } from '../action-language';
import type { Decision } from '../analysis/coverage-points';
import type { KindSet } from '../analysis/kind-set';
import { planScans } from '../analysis/plan-scans';
import type { CheckedGrammar } from '../check';
import { type Expression, type Plan, type ScanRoutine, type ScanTest, START, template } from './plan';

interface Request {
  expansion: Expansion;
  limit: number;
  kinds: KindSet;
}

type Unit = Expansion | { type: 'unscanned'; source: Span };

/** Gathers the scans that decisions ask for, and then lowers them with all that they reach. */
export class ScanLowering {
  private readonly requests: (Request & { name: string; production: Production })[] = [];
  private readonly unreached: Request[] = [];
  /** By the body of each production and loop that a scan has reached. */
  private readonly reached = new Map<Expansion, { name: string; loop?: Repetition }>();
  private scannedUnits = new Map<Sequence, readonly Expansion[]>();

  constructor(
    private readonly checked: CheckedGrammar,
    private readonly embedding: Embedding,
  ) {}

  /** Gives the expression that runs the scan. `production` holds the decision. */
  request({ expansion, limit, kinds }: Request, production: Production): Expression {
    const name = `jj_test${this.requests.length + 1}`;
    this.requests.push({ expansion, limit, kinds, name, production });
    return { type: 'test', name };
  }

  /** JavaCC writes the scans inside an alternative that is never taken, and their limits shape the routines of others. */
  noteUnreached(alternative: Expansion): void {
    const { tests } = this.checked;
    walk(alternative, (it, inLookahead) => {
      if (inLookahead || (it.type !== 'choice' && it.type !== 'repetition')) return;
      for (const test of partsOf(it).map((part) => tests.testOf(part))) {
        if (test.type === 'always' && !test.condition) break;
        if (test.type === 'scan') this.unreached.push(test);
      }
    });
  }

  /** Call it once all scans have been requested. */
  finish(): Pick<Plan, 'tests' | 'routines' | 'scannedUnits'> {
    const { syntax, sets } = this.checked;
    this.scannedUnits = planScans(syntax, sets, [...this.requests, ...this.unreached]);
    const tests = this.requests.map(({ expansion: source, name, production, limit, kinds }): ScanTest => {
      return { name, source, production, limit, kinds, scan: this.lower(source) };
    });
    const routines: ScanRoutine[] = [];
    // The map grows as the routines in it reach further ones.
    for (const [source, { name, loop }] of this.reached) {
      const scan = loop ? this.branch(loop, 0) : this.lower(source);
      routines.push({ name, source, isLoop: loop !== undefined, entering: [], scan });
    }
    return { tests, routines, scannedUnits: this.scannedUnits };
  }

  private lower(source: Unit): Expression {
    const { syntax } = this.checked;
    switch (source.type) {
      case 'terminal':
        return { type: 'match', source, kind: syntax.kindOf(source), method: 'jj_scan' };
      case 'call': {
        const callee = syntax.calleeOf(source);
        if (!callee?.expansion) return { type: 'javacode', source };
        const routine = this.routineOf(callee.expansion, `jj_scan_${source.name.text}`);
        return { type: 'production', source, callee, routine };
      }
      case 'unscanned':
        return source;
      case 'guard':
        return this.guarded(source.lookahead.condition, START);
      case 'choice': {
        const alternatives = source.alternatives.map((it, index) =>
          this.guarded(it.lookahead?.condition, this.branch(source, index)),
        );
        return { type: 'choice', source, alternatives };
      }
      case 'repetition': {
        // As in JavaCC, a condition on an option or a loop is not asked in a scan.
        if (source.operator === '?') return { type: 'option', source, body: this.branch(source, 0) };
        const routine = this.routineOf(source.body, `jj_loop${this.reached.size}`, source);
        const repeat: Expression = { type: 'repeat', source, routine };
        return source.operator === '*'
          ? repeat
          : { type: 'sequence', parts: [this.lower(source.body), repeat] };
      }
      default:
        return { type: 'sequence', parts: this.unitsOf(source).map((it) => this.lower(it)) };
    }
  }

  private branch(decision: Decision, index: number): Expression {
    const source = partsOf(decision)[index];
    return { type: 'branch', source, decision, index, body: this.lower(source) };
  }

  /** The units to scan, without the grouping that has no meaning here. As in JavaCC, JAVACODE ends them. */
  private unitsOf(expansion: Expansion): Unit[] {
    const units: Unit[] = [];
    const add = (it: Expansion): void => {
      if (it.type === 'sequence') {
        const scanned = this.scannedUnits.get(it) ?? [];
        scanned.forEach(add);
        const rest = it.units.find(({ type }, index) => index >= scanned.length && type !== 'action');
        if (rest) units.push({ type: 'unscanned', source: { start: rest.start, end: it.end } });
      } else if (it.type === 'try' || it.type === 'node') add(it.body);
      else if (it.type === 'guard' ? it.lookahead.condition : it.type !== 'action') units.push(it);
    };
    add(expansion);
    const code = units.findIndex((it) => it.type === 'call' && !this.checked.syntax.calleeOf(it)?.expansion);
    return code < 0 ? units : units.slice(0, code + 1);
  }

  private guarded(source: Code | undefined, body: Expression): Expression {
    if (!source) return body;
    // The scan goes on to see for itself whether the input fits.
    const code = this.embedding.scanCondition(source, () => 'true');
    const test = template`this.jj_looked(this.jj_look(${START}) && (${{ type: 'condition', source, code }}))`;
    return { type: 'guard', test, onlyReads: this.embedding.onlyReads(source), body };
  }

  private routineOf(body: Expansion, name: string, loop?: Repetition): string {
    const routine = this.reached.get(body) ?? { name, loop };
    this.reached.set(body, routine);
    return routine.name;
  }
}
