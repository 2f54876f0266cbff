import type { CompileResult } from '@jjlab/engine';
import type { Settings } from '@jjlab/project';
import type { CompiledGrammar } from './run-case';

/** Compiles one grammar as seldom as the settings of its cases allow. */
export class CaseCompiler {
  /** By settings, without those that play no part in compiling. */
  private readonly compiled = new Map<string, CompiledGrammar>();

  constructor(
    private readonly text: string,
    private readonly compileWith: (settings: Settings) => Promise<CompileResult>,
  ) {}

  /** Cases share a parser whatever their start, unless that takes arguments, which are compiled in. */
  async compileFor(settings: Settings): Promise<CompiledGrammar> {
    if (settings.arguments?.length) return this.compile(settings);
    const shared = await this.compile({ ...settings, start: undefined });
    const start = shared.outline.productions.find(({ name }) => name === settings.start);
    return start?.hasParameters && shared.runner ? this.compile(settings) : shared;
  }

  private async compile(settings: Settings): Promise<CompiledGrammar> {
    const key = JSON.stringify({ ...settings, encoding: undefined, tests: undefined });
    let compiled = this.compiled.get(key);
    if (!compiled) {
      compiled = { ...(await this.compileWith(settings)), text: this.text };
      this.compiled.set(key, compiled);
    }
    return compiled;
  }
}
