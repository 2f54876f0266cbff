import { existsSync } from 'node:fs';
import { compileGrammar } from '@jjlab/engine';
import type { CompileResult } from '@jjlab/engine';
import { mergeSettings } from '@jjlab/project';
import type { Settings } from '@jjlab/project';
import { FileError, loadGrammar, loadSources, readText, writeText } from '@jjlab/project/node';
import type { GrammarFile, Warn } from '@jjlab/project/node';
import { CaseCompiler } from '../case-compiler';
import { readTestFile } from '../read-test-file';
import { runCase } from '../run-case';
import type { CompiledGrammar, Outcome } from '../run-case';
import { rewriteTestFile, TestFileError } from '../test-file';
import type { Expectation, TestCase } from '../test-file';
import { GOLDEN } from './find-suites';
import type { Suite } from './find-suites';
import { failure } from './results';
import type { CaseResult, TestEvent } from './results';

export interface RunOptions {
  /** Rewrites expectations to what the grammar does now. */
  update?: boolean;
  /** Lets an update turn a case that pins acceptance into a rejection. */
  allowRejections?: boolean;
  /** They win over the grammar's settings, and a case's own win over them. */
  overrides: Settings;
  warn: Warn;
}

export async function* runSuite({ grammar, files }: Suite, options: RunOptions): AsyncGenerator<TestEvent> {
  if (files.length === 0) return;
  let run: SuiteRun;
  try {
    run = new SuiteRun(await loadGrammar(grammar, options.overrides, options.warn), options);
  } catch (error) {
    yield faultEvent(grammar, error);
    return;
  }
  for (const file of files) {
    yield* await run.runFile(file).catch((error: unknown) => [faultEvent(expectationsPath(file), error)]);
  }
}

function faultEvent(file: string, error: unknown): TestEvent {
  if (error instanceof FileError) return failure(error.file, error.message, error.place?.line);
  if (error instanceof TestFileError) return failure(file, error.message, error.line);
  throw error;
}

function expectationsPath(file: string): string {
  return file.endsWith('.jjtest') ? file : file + GOLDEN;
}

class SuiteRun {
  private readonly compiler: CaseCompiler;
  private readonly reportedBroken = new Set<CompiledGrammar>();

  constructor(
    private readonly grammar: GrammarFile,
    private readonly options: RunOptions,
  ) {
    this.compiler = new CaseCompiler(grammar.source.grammar, (settings) => this.compile(settings));
  }

  /** The events come together at the end, so that no case is reported as updated before its file is written. */
  async runFile(file: string): Promise<TestEvent[]> {
    if (file.endsWith(GOLDEN))
      return [failure(file, 'Its input is gone. Restore the input or delete this file.')];
    const path = expectationsPath(file);
    const { warn } = this.options;
    const isMissing = !existsSync(path);
    // An update writes UTF-8, so the grammar's encoding is only for a file that is not.
    const fallbackEncoding = (): string | undefined => this.grammar.source.settings.encoding;
    const stored = isMissing ? undefined : await readText(path, { fallbackEncoding, warn });
    const testFile = readTestFile(stored?.text ?? '', path === file ? 'jjtest' : 'golden');
    if (testFile.cases.length === 0)
      return [failure(path, 'It has no cases. Begin one with "=== its name".')];

    const events: TestEvent[] = [];
    const updates = new Map<TestCase, Expectation[]>();
    for (const test of testFile.cases) {
      const place = {
        grammar: this.grammar.name,
        ...(isMissing ? { file } : { file: path, line: test.line }),
      };
      const base = { ...place, name: test.name || undefined };
      if (test.skip !== undefined) {
        events.push({
          type: 'case',
          result: { ...base, status: 'skipped', mismatches: [], reason: test.skip },
        });
        continue;
      }
      const settings = mergeSettings(this.grammar.source.settings, test.settings);
      const input =
        path === file
          ? (test.input ?? '')
          : (await readText(file, { encoding: settings.encoding, warn })).text;
      const compiled = await this.compiler.compileFor(settings);
      const outcome = runCase(compiled, input, settings.start, test.expectations);
      const blocked = !compiled.runner && !outcome.actual;
      if (blocked && !this.reportedBroken.has(compiled)) {
        this.reportedBroken.add(compiled);
        events.push({ type: 'broken-grammar', grammar: this.grammar, diagnostics: compiled.diagnostics });
      }
      const result = { ...base, ...this.judge(test, outcome), ...(blocked && { blocked }) };
      if (result.status === 'updated' && outcome.actual) updates.set(test, outcome.actual);
      events.push({
        type: 'case',
        result,
        input: outcome.became === 'rejected' ? input : undefined,
        grammar: outcome.assumptions.length > 0 ? this.grammar : undefined,
      });
    }
    if (updates.size > 0) {
      if (stored?.guess)
        throw new FileError(path, 'It was not updated, since a wrong guess at its encoding would damage it.');
      await writeText(path, rewriteTestFile(testFile, updates));
    }
    return events;
  }

  private judge(test: TestCase, outcome: Outcome): Omit<CaseResult, 'file'> {
    const { update, allowRejections } = this.options;
    const { actual, became, assumptions } = outcome;
    const mismatches: CaseResult['mismatches'] = outcome.mismatches.map((mismatch) => ({
      ...mismatch,
      line: test.expectations.find(({ aspect }) => aspect === mismatch.aspect)?.line,
    }));
    const details = { mismatches, became, assumptions };
    if (mismatches.length === 0) return { status: 'passed', ...details };
    if (!update || !actual) return { status: 'failed', ...details };
    if (became !== 'rejected' || allowRejections) return { status: 'updated', ...details };
    mismatches.push({
      message: 'It was not updated. If the rejection is intended, add --allow-rejections.',
    });
    return { status: 'failed', ...details };
  }

  private async compile(settings: Settings): Promise<CompileResult> {
    const { name, source, host } = this.grammar;
    const { encoding, tests, ...relevant } = settings;
    const hasOwnSources = settings.sources !== source.settings.sources;
    const files = hasOwnSources ? await loadSources(name, settings, this.options.warn) : source.files;
    return compileGrammar({ ...source, settings: relevant, files }, host);
  }
}
