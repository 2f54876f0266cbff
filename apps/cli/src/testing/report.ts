import { randomUUID } from 'node:crypto';
import { percentOf, tally } from '@jjlab/golden';
import { faultEvent } from '@jjlab/golden/node';
import type { CaseEvent, TestEvent } from '@jjlab/golden/node';
import { type Diagnostic, inGrammar } from '@jjlab/model';
import { writeText } from '@jjlab/project/node';
import type { GrammarFile } from '@jjlab/project/node';
import type { GapFlags } from '../commands/flags';
import { formatDiagnostics } from '../print/diagnostics';
import { GapTally } from '../print/gap-tally';
import { PLAIN, printable } from '../print/style';
import { formatAnnotation } from '../print/test-annotations';
import type { Annotation } from '../print/test-annotations';
import { coverageAsJson, formatCoverage, formatLcov } from '../print/test-coverage';
import type { Covered } from '../print/test-coverage';
import { formatJunit } from '../print/test-junit';
import type { JunitCase } from '../print/test-junit';
import { formatCase, formatDetails, formatTotals, lineOf } from '../print/test-results';
import type { Remarks, Totals } from '../print/test-results';
import { stderr, stdout } from '../terminal';
import { FailureLinks } from './failure-links';
import type { Progress } from './progress';

export interface ReportFlags extends GapFlags {
  update?: boolean;
  base: string;
  minCoverage?: number;
  lcov?: string;
  junit?: string;
  github?: boolean;
}

/** Tells the events of one run in each form that was asked for. */
export class Report {
  readonly totals: Totals = { passed: 0, failed: 0, skipped: 0, updated: 0 };
  private readonly remarks: Remarks = { blocked: 0, assuming: 0, skipping: 0, updatable: 0 };
  private readonly gaps = new GapTally();
  private readonly links: FailureLinks;
  private readonly junit: JunitCase[] = [];
  private readonly lcov: string[][] = [];
  private readonly annotations: Annotation[] = [];
  /** By grammar: its errors, which JUnit repeats for each case that they block. */
  private readonly errors = new Map<string | undefined, string[]>();
  private readonly began = performance.now();
  /** GitHub obeys commands in the log, but none between the two mentions of this, where users' text stands. */
  private readonly fence?: string;

  constructor(
    private readonly flags: ReportFlags,
    private readonly progress: Progress,
  ) {
    this.links = new FailureLinks(flags.base, flags.overrides, flags.settings);
    if (flags.github ?? (process.env.GITHUB_ACTIONS === 'true' && !flags.json)) this.fence = randomUUID();
  }

  async add(event: TestEvent): Promise<void> {
    if (event.type === 'case') await this.addCase(event);
    else if (event.type === 'coverage') await this.addCoverage(event);
    else {
      await this.addDiagnostics(event.grammar, event.diagnostics);
      if (event.advice && !this.flags.json) this.print([printable(event.advice), '']);
    }
  }

  /** Throws `FileError` if a report cannot be written. */
  async finish(): Promise<void> {
    const { json, junit, lcov, strict, verbose } = this.flags;
    const { style } = stdout;
    this.progress.stop();
    if (!json)
      this.print([...this.gaps.formatAssumptions(style), ...this.gaps.formatSkipped({ style, verbose })]);
    for (const refusal of strict ? this.gaps.refusals() : []) await this.addCase(faultEvent(refusal));
    if (this.fence) (json ? stderr : stdout).print(this.annotations.map(formatAnnotation));
    if (json) await stdout.printJson({ type: 'summary', ...this.totals });
    else stdout.print(formatTotals(this.totals, this.remarks, style));
    if (junit) await writeText(junit, formatJunit(this.junit, (performance.now() - this.began) / 1000));
    if (lcov) await writeText(lcov, this.lcov.map((record) => `${record.join('\n')}\n`).join(''));
  }

  private print(lines: string[]): void {
    if (lines.length === 0) return;
    this.progress.clear();
    stdout.print(this.fence ? [`::stop-commands::${this.fence}`, ...lines, `::${this.fence}::`] : lines);
  }

  private async printJson(value: object): Promise<void> {
    this.progress.clear();
    await stdout.printJson(value);
  }

  private async addCase(event: CaseEvent): Promise<void> {
    const { json, verbose, update, junit } = this.flags;
    const result = await this.links.add(event);
    const { status, blocked, assumptions, skipped } = result;
    const input = event.source?.loaded.input;
    this.totals[status]++;
    this.progress.failed = this.totals.failed;
    if (event.source) this.gaps.add(event.source.file.grammar, result);
    if (assumptions?.length) this.remarks.assuming++;
    if (skipped?.length) this.remarks.skipping++;
    if (blocked) this.remarks.blocked++;
    if (!update && result.mismatches.some(({ diff }) => diff)) this.remarks.updatable++;
    if (json) await this.printJson({ type: 'case', ...result });
    else if (verbose || (status !== 'passed' && !blocked))
      this.print(formatCase(result, input, stdout.style));

    const details = status === 'failed' && (junit || this.fence) ? formatDetails(result, input, PLAIN) : [];
    if (junit)
      this.junit.push({
        result,
        details: details.concat((blocked && this.errors.get(result.grammar)) || []),
      });
    if (this.fence && status === 'failed' && !blocked) {
      const { file, name: title = file } = result;
      this.annotations.push({ file, line: lineOf(result), title, message: details.join('\n') });
    }
  }

  private async addDiagnostics(grammar: GrammarFile, diagnostics: Diagnostic[]): Promise<void> {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (this.flags.json) await this.printJson({ type: 'diagnostics', grammar: grammar.name, diagnostics });
    else this.print([...formatDiagnostics(grammar, errors, stdout.style)]);
    this.errors.set(grammar.name, [...formatDiagnostics(grammar, errors.slice(0, 3), PLAIN)]);
    for (const { line, column, code, message } of errors.map(inGrammar))
      this.annotations.push({ file: grammar.name, line, col: column, title: code, message });
  }

  private async addCoverage(covered: Covered): Promise<void> {
    const { json, verbose = false, lcov, minCoverage = 0 } = this.flags;
    if (json) await this.printJson(coverageAsJson(covered));
    else this.print(formatCoverage(covered, verbose, stdout.style));
    if (lcov) this.lcov.push(formatLcov(covered));
    const percent = percentOf(tally(covered.coverage));
    if (percent >= minCoverage) return;
    const message = `Its coverage is ${percent}%, and --min-coverage asks for ${minCoverage}%.`;
    await this.addCase(faultEvent({ file: covered.grammar.name, message }));
  }
}
