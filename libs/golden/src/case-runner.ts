import { compileGrammar, type Host } from '@jjlab/engine';
import type { GrammarSource, Settings } from '@jjlab/model';
import { takeHits } from './coverage';
import { type CompiledGrammar, runCase } from './run-case';
import type { Outcome } from './schemas';
import type { Expectation } from './test-file';

export interface Case {
  input: string;
  expectations: Expectation[];
}

/** The parser for some settings, with all loading done. */
export interface ReadyParser {
  /** The same object for cases that share a parser. */
  grammar: CompiledGrammar;
  run(test: Case): Outcome;
}

/** Runs the cases of one grammar in this realm, and compiles it as seldom as their settings allow. */
export class CaseRunner {
  /** By settings, without those that play no part in compiling. */
  private readonly compiled = new Map<string, CompiledGrammar>();

  /** `sourceWith` is asked before each compilation. */
  constructor(
    private readonly sourceWith: (settings: Settings) => GrammarSource | Promise<GrammarSource>,
    private readonly host?: Host,
  ) {}

  /** It is a step of its own, since compiling has another time limit than a case. */
  async prepare(settings: Settings, countsCoverage = false): Promise<ReadyParser> {
    const grammar = await this.compileFor(settings);
    const counter = countsCoverage ? grammar.counter?.() : undefined;
    const running = { ...grammar, runner: counter?.runner ?? grammar.runner };
    return {
      grammar,
      run: ({ input, expectations }) => ({
        ...runCase(running, input, settings.start, expectations),
        hits: counter && takeHits(counter.hits),
      }),
    };
  }

  /** Cases share a parser whatever their start, unless that takes arguments or is the project's own way in, which are compiled in. */
  private async compileFor(settings: Settings): Promise<CompiledGrammar> {
    if (settings.arguments?.length || (settings.main ?? settings.entry)) return this.compile(settings);
    const shared = await this.compile({ ...settings, start: undefined });
    const start = shared.outline.productions.find(({ name }) => name === settings.start);
    return start?.hasParameters && shared.runner ? this.compile(settings) : shared;
  }

  private async compile(settings: Settings): Promise<CompiledGrammar> {
    const key = JSON.stringify({ ...settings, encoding: undefined, tests: undefined });
    let compiled = this.compiled.get(key);
    if (!compiled) {
      const source = await this.sourceWith(settings);
      compiled = { ...(await compileGrammar(source, this.host)), text: source.grammar };
      this.compiled.set(key, compiled);
    }
    return compiled;
  }
}
