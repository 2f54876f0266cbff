import { type CheckedGrammar, type CoveragePoints } from '@jjlab/compiler';
import { wordsInCode } from '@jjlab/compiler/lints';
import type { BuiltParser, Counter, Judge, Run } from '@jjlab/engine';
import type { Expansion, Production } from '@jjlab/grammar';
import type { ParseResult, Settings } from '@jjlab/model';
import type { Derivation } from './derive/derivation';
import { Language } from './derive/language';
import { Routes } from './derive/routes';
import { type Sentence, sentenceOf } from './derive/sentence';
import type { Guard } from './search';
import { Speller, type Spelling, type Style, type Word } from './text/speller';

/** A derivation, and what the parser made of its text. */
export interface Trial extends Run, Sentence, Spelling {
  start: string;
  derivation: Derivation;
  /** How many of the derivation's turns the parser took before it took another branch, or ended. */
  agreed: number;
}

/** A run that takes more branches than these is in a loop that reads nothing, as one can whose code is left out. */
const BRANCHES = 100_000;
const BRANCHES_PER_CHARACTER = 1000;

const STOPPED: ParseResult = {
  ok: false,
  output: '',
  assumptions: [],
  skipped: [],
  error: { kind: 'limit', message: 'The run took too long', line: 1, column: 1, offset: 0, length: 0 },
};

/** A grammar for which inputs are made up, with the parser that judges them. */
export class Subject<Parser extends Judge = Judge> {
  readonly checked: CheckedGrammar;
  readonly points: CoveragePoints;
  readonly language: Language;
  readonly speller: Speller;
  readonly start: string;
  /** How many runs have been stopped. */
  stops = 0;
  /** How many others have ended at a limit of their own, such as that of one allocation. */
  limits = 0;
  private words: Set<string> | undefined;
  private readonly routes = new Map<Expansion, Routes>();
  /** Whether the grammar catches exceptions, and so may accept what is not in its language. */
  recovers = false;

  constructor(
    { checked, points, start = '' }: BuiltParser,
    readonly judge: Parser,
    settings: Settings = {},
    readonly guard: Guard = (work) => work(),
  ) {
    this.checked = checked;
    this.points = points;
    this.speller = new Speller(this.checked, settings.lexicalState);
    this.language = new Language(this.checked, points, this.speller.lexemes);
    this.start = start;
    this.checked.syntax.walkAll((it) => (this.recovers ||= it.type === 'try' && it.catches.length > 0));
  }

  /** The same grammar, run by the parser of a version that differs only in its LOOKAHEADs. */
  judgedBy({ judge }: Subject): Subject {
    return Object.assign(Object.create(this) as Subject, { judge });
  }

  /** Whether an input can hold the kind. An action can give a token a kind that it names. */
  canOccur(kind: number): boolean {
    const token = this.checked.syntax.tokens.kinds[kind];
    return (
      this.speller.lexemes.canWin(token) ||
      (this.words ??= wordsInCode(this.checked.grammar)).has(token.label ?? '')
    );
  }

  /** Whether anything can be derived from the start. */
  get hasInputs(): boolean {
    const routes = this.routesFrom(this.start);
    return routes?.reaches(routes.origin) ?? false;
  }

  /** The routes from the body of a production. JAVACODE has none. */
  routesFrom(start: string): Routes | undefined {
    const origin = this.checked.syntax.productions.get(start)?.expansion;
    return origin && this.routesBelow(origin);
  }

  routesBelow(origin: Expansion): Routes {
    let routes = this.routes.get(origin);
    if (!routes) this.routes.set(origin, (routes = new Routes(this.language, origin)));
    return routes;
  }

  /** The starts from which the parser gets to an expansion: the grammar's own first, and then the other entries. */
  startsFor(target: Expansion): { start: string; routes: Routes }[] {
    const { language } = this;
    const own = language.productionOf(target);
    const above = new Set<Production>(own && [own]);
    for (const production of above) {
      for (const call of language.callsOf(production)) above.add(language.productionOf(call) ?? production);
    }
    const callable = [...above].filter((it) => !language.points.isOnlyScanned(it));
    const reaching = (starts: readonly string[]): { start: string; routes: Routes }[] =>
      [...new Set(starts)].flatMap((start) => {
        const routes = this.routesFrom(start);
        return routes?.reaches(target) ? [{ start, routes }] : [];
      });
    const uncalled = callable.filter((it) => language.callsOf(it).length === 0);
    const entries = reaching([this.start, ...uncalled.map(({ name }) => name.text)]);
    return entries.length > 0 ? entries : reaching(callable.slice(-1).map(({ name }) => name.text));
  }

  /** The first of them, without working out the others where the grammar's own will do. */
  startFor(target: Expansion): { start: string; routes: Routes } | undefined {
    const usual = this.routesFrom(this.start);
    return usual?.reaches(target) ? { start: this.start, routes: usual } : this.startsFor(target).at(0);
  }

  run(input: string, start = this.start, tree = false): Run {
    const mostBranches = BRANCHES + BRANCHES_PER_CHARACTER * input.length;
    const run = this.guard(() => this.judge.follow({ input, start, tree, mostBranches }));
    if (run && run.path.length <= mostBranches) {
      if (run.result.error?.kind === 'limit') this.limits++;
      return run;
    }
    this.stops++;
    return { result: STOPPED, path: run?.path ?? [] };
  }

  sentenceOf(derivation: Derivation): Sentence {
    return sentenceOf(this.language, this.speller, derivation);
  }

  textOf(derivation: Derivation, style?: Style): string {
    return this.speller.spell(this.sentenceOf(derivation).words, style).text;
  }

  try(derivation: Derivation, start = this.start, style?: Style, edit?: (words: Word[]) => Word[]): Trial {
    const sentence = this.sentenceOf(derivation);
    const spelling = this.speller.spell(edit?.(sentence.words) ?? sentence.words, style);
    const run = this.run(spelling.text, start);
    return { start, derivation, ...sentence, ...spelling, ...run, agreed: agreement(sentence, run) };
  }

  /** A parser that recovers from errors says yes to much else, so it must also follow the derivation to the last token. */
  accepts({ result, turns, agreed, words }: Trial): boolean {
    const position = turns.at(agreed)?.position ?? words.length;
    return isAccepted(result) && (!this.recovers || !words.at(position)?.kind);
  }
}

/** One whose parser runs in this realm, and counts what each run reaches. */
export type CountedSubject = Subject<Counter>;

export function isAccepted({ ok, unread }: ParseResult): boolean {
  return ok && !unread;
}

export function agreement({ turns }: Sentence, { path }: Run): number {
  const index = turns.findIndex(({ branch }, i) => branch !== path[i]);
  return index < 0 ? turns.length : index;
}
