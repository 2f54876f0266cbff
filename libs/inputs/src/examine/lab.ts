import type { CheckedGrammar } from '@jjlab/compiler';
import { embeddedCodeOf, Rivals } from '@jjlab/compiler/lints';
import { build, type BuiltParser, type Judge, loadHere, LoadError, type Run } from '@jjlab/engine';
import { applyEdits, type Span } from '@jjlab/grammar';
import type { Edit, GrammarSource } from '@jjlab/model';
import type { Guard } from '../search';
import { Subject } from '../subject';

/** Where the grammar's own code runs. */
export interface CodeRunner {
  /** It leaves out the code of a TypeScript grammar. */
  isJavaOnly?: boolean;
  /** Gives nothing, or throws `LoadError`, if the parser cannot be loaded. */
  judgeOf(parser: BuiltParser): Judge | undefined;
}

export interface ExamineOptions {
  /** Without it, examples are checked by the same parser without its code. */
  code?: CodeRunner;
  /** For the runs of that parser. */
  guard?: Guard;
}

/** With all the rights of this realm, so only for code that is trusted or is in a sandbox already. */
export const IN_THIS_REALM: CodeRunner = {
  judgeOf: (parser) => loadHere(parser, { coverage: true }).counter,
};

/** Even the shortest grammar costs as much as this many characters. */
const COMPILE_OVERHEAD = 8000;

/** The search often comes back to an input, and each run starts from fresh state. */
function remembering(judge: Judge): Judge {
  const runs = new Map<string, Run | undefined>();
  return {
    follow(request) {
      const key = JSON.stringify(request);
      if (!runs.has(key)) runs.set(key, judge.follow(request));
      return runs.get(key);
    },
  };
}

/** Makes the parsers on which examples and fixes are tried. */
export class Lab {
  readonly checked: CheckedGrammar;
  readonly rivals: Rivals;
  /** How many characters of grammar have been compiled for fixes. Budgets count work, so that results repeat. */
  compiled = 0;
  /** How many stacks the search for examples has looked at. */
  searched = 0;
  private readonly hasCode: boolean;
  private readonly runsCode: boolean;
  private readonly made = new Map<boolean, Subject | undefined>();

  constructor(
    readonly source: GrammarSource,
    private readonly parser: BuiltParser,
    private readonly options: ExamineOptions,
  ) {
    const { grammar } = (this.checked = parser.checked);
    this.rivals = new Rivals(this.checked);
    this.hasCode = embeddedCodeOf(grammar).length > 0;
    this.runsCode =
      this.hasCode && options.code !== undefined && (grammar.language === 'java' || !options.code.isJavaOnly);
  }

  /** It runs no code, which is enough for questions about the grammar alone. */
  get plainSubject(): Subject | undefined {
    return this.subject(false);
  }

  /** The real parser, and then the one without code: the code may need a host program, or never end. */
  *subjects(): Generator<Subject> {
    for (const runsCode of this.runsCode ? [true, false] : [false]) {
      const subject = this.subject(runsCode);
      if (subject?.stops === 0) yield subject;
    }
  }

  find<Found>(search: (subject: Subject) => Found | undefined): Found | undefined {
    for (const subject of this.subjects()) {
      const found = search(subject);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** The costly real parser is asked only if the other one finds something, and then it has the last word. */
  findIfLikely<Found>(search: (subject: Subject, isFinal: boolean) => Found | undefined): Found | undefined {
    const plain = this.plainSubject;
    const likely = plain?.stops === 0 ? search(plain, !this.runsCode) : undefined;
    if (likely === undefined || !this.runsCode) return likely;
    const [subject] = this.subjects();
    return subject && search(subject, true);
  }

  skipsCode(subject: Subject): boolean {
    return this.hasCode && !this.isReal(subject);
  }

  /** More lookahead reads tokens sooner. Code that steers the token manager, or recovers from errors, can tell. */
  mindsTiming({ recovers }: Subject): boolean {
    const steers = ({ start, end }: Span): boolean =>
      /\b(token_source|jj_input_stream)\b/.test(this.source.grammar.slice(start, end));
    return recovers || [...this.checked.syntax.productions.values()].some(steers);
  }

  caveatFor(subject: Subject): string | false {
    return this.skipsCode(subject) && "The grammar's own code was left out of this check.";
  }

  /** The edited grammar, run in the same way as `like`. There is none if it has errors. */
  async variant(like: Subject, edits: readonly Edit[]): Promise<Subject | undefined> {
    const source = { ...this.source, grammar: applyEdits(this.source.grammar, edits) };
    this.compiled += source.grammar.length + COMPILE_OVERHEAD;
    const runsCode = this.isReal(like);
    const { parser } = await build(source, { coverage: true, withoutCode: !runsCode });
    return parser && this.subjectOf(parser, runsCode);
  }

  private isReal({ language }: Subject): boolean {
    return language === this.made.get(true)?.language;
  }

  private subject(runsCode: boolean): Subject | undefined {
    if (!this.made.has(runsCode)) this.made.set(runsCode, this.subjectOf(this.parser, runsCode));
    return this.made.get(runsCode);
  }

  private subjectOf(parser: BuiltParser, runsCode: boolean): Subject | undefined {
    const { code, guard } = this.options;
    try {
      const judge = runsCode
        ? code?.judgeOf(parser)
        : loadHere(parser, { coverage: true, withoutCode: true }).counter;
      return (
        judge && new Subject(parser, remembering(judge), this.source.settings, runsCode ? undefined : guard)
      );
    } catch (thrown) {
      // `compileGrammar` reports that.
      if (thrown instanceof LoadError) return undefined;
      throw thrown;
    }
  }
}
