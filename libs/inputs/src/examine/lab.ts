import type { CheckedGrammar } from '@jjlab/compiler';
import { embeddedCodeOf } from '@jjlab/compiler/lints';
import { checkSyntax, coverageWithCode, coverageWithoutCode } from '@jjlab/engine';
import { applyEdits, type Edit } from '@jjlab/grammar';
import type { GrammarSource } from '@jjlab/project';
import type { Guard } from '../search';
import { Subject } from '../subject';

export interface ExamineOptions {
  signal?: AbortSignal;
  /**
   * Whether the grammar's own code may run in this realm. With `'java'` only Java does, which reaches nothing but
   * its own JDK. Where it may not, examples are checked by the same parser without its code.
   */
  runsCode?: boolean | 'java';
  guard?: Guard;
}

const PAUSE_MILLISECONDS = 25;

/** Makes the parsers on which examples and fixes are tried. */
export class Lab {
  /** How many characters of grammar have been compiled for fixes. Budgets count work, so that results repeat. */
  compiled = 0;
  private readonly subjects = new Map<boolean, Promise<Subject | undefined>>();
  private readonly withCode = new WeakSet<Subject>();
  private lastPause = performance.now();

  constructor(
    readonly source: GrammarSource,
    readonly checked: CheckedGrammar,
    private readonly options: ExamineOptions,
  ) {}

  /** Lets other work run now and then. Throws once the signal is aborted. */
  async pause(): Promise<void> {
    if (performance.now() - this.lastPause > PAUSE_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.lastPause = performance.now();
    }
    this.options.signal?.throwIfAborted();
  }

  /**
   * What `search` finds with the real parser or, failing that, with the one that runs no code: the code may need a
   * host program, or never end.
   */
  async find<Found>(search: (subject: Subject) => Found | undefined): Promise<Found | undefined> {
    for (const runsCode of this.hasCodeToRun ? [true, false] : [false]) {
      const subject = await this.subject(runsCode);
      const found = subject && subject.stops === 0 ? search(subject) : undefined;
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** As `find`, but the costly real parser is made only if the other one finds something. */
  async findIfLikely<Found>(search: (subject: Subject) => Found | undefined): Promise<Found | undefined> {
    const plain = await this.subject(false);
    const likely = plain && search(plain);
    const real = likely !== undefined && this.hasCodeToRun ? await this.subject(true) : undefined;
    return real?.stops === 0 ? search(real) : likely;
  }

  /** It is enough for questions about the grammar alone. */
  async plainSubject(): Promise<Subject | undefined> {
    return this.subject(false);
  }

  /** Whether a subject leaves out code that could matter. */
  skipsCode(subject: Subject): boolean {
    return !this.withCode.has(subject) && embeddedCodeOf(this.checked.grammar).length > 0;
  }

  /** The edited grammar, run in the same way as `like`. There is none if it has errors. */
  async variant(like: Subject, edits: readonly Edit[]): Promise<Subject | undefined> {
    await this.pause();
    const source = { ...this.source, grammar: applyEdits(this.source.grammar, edits) };
    this.compiled += source.grammar.length;
    const { checked } = checkSyntax(source);
    return checked && this.make(checked, source, this.withCode.has(like));
  }

  private get hasCodeToRun(): boolean {
    const { grammar } = this.checked;
    const { runsCode } = this.options;
    return (runsCode === true || runsCode === grammar.language) && embeddedCodeOf(grammar).length > 0;
  }

  private subject(runsCode: boolean): Promise<Subject | undefined> {
    let subject = this.subjects.get(runsCode);
    if (!subject) this.subjects.set(runsCode, (subject = this.make(this.checked, this.source, runsCode)));
    return subject;
  }

  private async make(
    checked: CheckedGrammar,
    source: GrammarSource,
    runsCode: boolean,
  ): Promise<Subject | undefined> {
    const coverage = runsCode
      ? await coverageWithCode(checked, source)
      : coverageWithoutCode(checked, source);
    const subject = coverage && new Subject(coverage, source.settings, this.options.guard);
    if (subject && runsCode) this.withCode.add(subject);
    return subject;
  }
}
