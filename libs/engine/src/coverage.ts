import { LineIndex } from '@jjlab/charstream';
import {
  type ActionLanguage,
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
import type { Scan, Token } from '@jjlab/runtime';
import { loadLanguage } from './prepare';
import { type Runner, type RunnerParts, ScriptRunner } from './runner';
import { refuseImport, Script } from './script';

/** A parser with coverage calls these as `jj_host.cover`. A decision is known by the index of its first point. */
class Counter {
  readonly hits: Float64Array;
  path: number[] | undefined;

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
    this.path?.push(loop);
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
      script: new Script(emitted.link(), library),
      extendHost: (host) => ({ ...host, cover }),
    });
  }

  /** Also gives the branches that `run` made the parser take, in order. Each test of a loop adds one. */
  withPath<Result>(run: () => Result): [Result, number[]] {
    const path: number[] = (this.counter.path = []);
    try {
      return [run(), path];
    } finally {
      this.counter.path = undefined;
    }
  }
}

interface Language {
  language: ActionLanguage;
  library?: object;
}

function coverageIn(
  checked: CheckedGrammar,
  { settings = {}, files }: GrammarSource,
  { language, library }: Language,
): Coverage | undefined {
  const numbering = new CoveragePoints(checked.syntax);
  const start = settings.start ?? defaultStartOf(checked);
  const host =
    language === noActions ? { lexicalState: settings.lexicalState } : { ...settings, files, start };
  const emitted = emitParser(checked, language, { target: 'script', tree: true, coverage: numbering, host });
  if (hasErrors(emitted.problems)) return undefined;
  const parts = {
    checked,
    hasModuleState: emitted.hasModuleState,
    lines: new LineIndex(checked.grammar.text),
    defaultStart: start,
    repeats: settings.repeat ?? false,
    require: refuseImport,
  };
  return new Coverage(parts, numbering, emitted, library);
}

/** Runs none of the grammar's own code. See `noActions`. */
export function coverageWithoutCode(checked: CheckedGrammar, source: GrammarSource): Coverage | undefined {
  return coverageIn({ ...checked, jjtree: false }, source, { language: noActions });
}

/** Not even the grammar's top-level code runs before the first input, so that one guard holds for all of it. */
export async function coverageWithCode(
  checked: CheckedGrammar,
  source: GrammarSource,
): Promise<Coverage | undefined> {
  return coverageIn(checked, source, await loadLanguage(checked));
}
