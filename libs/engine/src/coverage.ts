import { LineIndex } from '@jjlab/charstream';
import {
  type CheckedGrammar,
  type CoveragePoint,
  CoveragePoints,
  defaultStartOf,
  emitParser,
  type EmittedParser,
  noActions,
} from '@jjlab/compiler';
import { hasErrors } from '@jjlab/grammar';
import type { GrammarSource } from '@jjlab/project';
import { LimitError, type Scan, type Token } from '@jjlab/runtime';
import { prepare, type Prepared } from './prepare';
import { type Runner, type RunnerParts, ScriptRunner } from './runner';
import { refuseImport, Script } from './script';

/** A parser with coverage calls these as `jj_host.cover`. A decision is known by the index of its first point. */
class Counter {
  readonly hits: Float64Array;
  path: number[] | undefined;
  pathLimit = 0;

  constructor(private readonly points: CoveragePoints) {
    this.hits = new Float64Array(points.list.length);
  }

  enter(production: number): void {
    this.hits[production]++;
  }

  take(branch: number): void {
    this.hits[branch]++;
    this.path?.push(branch);
  }

  /** `turns` counts how often the loop's test has passed before. */
  turn(loop: number, turns: number): void {
    if (turns === 0) this.hits[loop]++;
    if (this.path && this.path.push(loop) > this.pathLimit) throw new LimitError('A loop does not end');
  }

  leave(loop: number, turns: number): void {
    if (turns === 0) this.hits[loop + 1]++;
    this.path?.push(loop + 1);
  }

  token(kind: number): number {
    const point = this.points.ofKind.get(kind);
    if (point !== undefined) this.hits[point]++;
    return kind;
  }

  matched(point: number, scan: Scan): Scan {
    if (scan !== null) this.hits[point]++;
    return scan;
  }

  scanned(repetition: number, from: Token, scan: Scan): Scan {
    this.hits[scan === from ? repetition + 1 : repetition]++;
    return scan;
  }
}

/** Runs the parser that the emitter makes with coverage switched on. */
export class Coverage {
  /** Each of its runs adds to `hits`, whether the input is accepted or not. */
  readonly runner: Runner;
  /** They depend only on the grammar's text. */
  readonly points: readonly CoveragePoint[];
  /** How often each point was reached. */
  readonly hits: Float64Array;
  readonly checked: CheckedGrammar;
  private readonly counter: Counter;

  constructor(
    parts: Omit<RunnerParts, 'script'>,
    readonly numbering: CoveragePoints,
    emitted: EmittedParser,
    library?: object,
  ) {
    const cover = (this.counter = new Counter(numbering));
    this.checked = parts.checked;
    this.points = numbering.list;
    this.hits = cover.hits;
    this.runner = new ScriptRunner({
      ...parts,
      script: new Script(emitted, library),
      extendHost: (host) => ({ ...host, cover }),
    });
  }

  /**
   * Also gives the branches that `run` made the parser take, in order. Each test of a loop adds one, and a loop is
   * stopped once there are more than `limit`.
   */
  withPath<Result>(limit: number, run: () => Result): [Result, number[]] {
    this.counter.pathLimit = limit;
    const path: number[] = (this.counter.path = []);
    try {
      return [run(), path];
    } finally {
      this.counter.path = undefined;
    }
  }
}

function partsFor(
  checked: CheckedGrammar,
  { settings }: GrammarSource,
  hasModuleState: boolean,
): Omit<RunnerParts, 'script'> {
  return {
    checked,
    hasModuleState,
    lines: new LineIndex(checked.grammar.text),
    defaultStart: settings?.start ?? defaultStartOf(checked),
    repeats: settings?.repeat ?? false,
    require: refuseImport,
  };
}

/** Runs none of the grammar's own code. See `noActions`. */
export function coverageWithoutCode(grammar: CheckedGrammar, source: GrammarSource): Coverage | undefined {
  const checked = { ...grammar, jjtree: false };
  const coverage = new CoveragePoints(checked.syntax);
  const host = { lexicalState: source.settings?.lexicalState };
  const emitted = emitParser(checked, noActions, { target: 'script', tree: true, coverage, host });
  return hasErrors(emitted.problems)
    ? undefined
    : new Coverage(partsFor(checked, source, false), coverage, emitted);
}

export interface Inspection extends Pick<Prepared, 'problems' | 'silenced' | 'lines'> {
  /** Absent if there are errors. */
  parser?: {
    checked: CheckedGrammar;
    /** Not even top-level code runs before the first input, so that one guard holds for all of it. */
    withCode: () => Coverage | undefined;
  };
}

/** Checks a grammar as `checkGrammar` does, and keeps the work for a search that may follow. */
export async function inspectGrammar(source: GrammarSource): Promise<Inspection> {
  let coverage: CoveragePoints;
  const { parser, ...found } = await prepare(source, ({ syntax }) => ({
    target: 'script',
    tree: true,
    coverage: (coverage = new CoveragePoints(syntax)),
  }));
  if (!parser) return found;
  const { checked, emitted, library } = parser;
  const withCode = (): Coverage | undefined => {
    try {
      return new Coverage(partsFor(checked, source, emitted.hasModuleState), coverage, emitted, library);
    } catch (thrown) {
      // Pieces of code that are each valid can still clash. `compileGrammar` reports that.
      if (thrown instanceof SyntaxError) return undefined;
      throw thrown;
    }
  };
  return { ...found, parser: { checked, withCode } };
}
