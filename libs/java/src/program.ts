import { LineIndex } from '@jjlab/charstream';
import { asciiString, type HostSettings, identifierOf } from '@jjlab/compiler';
import { error, type Problem, warning } from '@jjlab/grammar';
import type { DiagnosticCode, SettingPath, SettingValue } from '@jjlab/model';
import { JsNames } from './link/js-names';
import { Linker } from './link/linker';
import type { ClassTable } from './model/class-table';
import type { JavaClass } from './model/java-class';
import type { Expression, Placed } from './syntax/ast';
import { callMethod, callStatic } from './translate/calls';
import { translate } from './translate/expressions';
import { translateFunction } from './translate/lambdas';
import type { Scope, Translator } from './translate/scope';
import { describeSetting, translateSetting } from './translate/settings';
import { translateStatement } from './translate/statements';
import type { Value } from './translate/value';
import type { EffectFinder } from './unknown/effects';
import type { Flow } from './unknown/flow';
import { MissingCode } from './unknown/missing';

export interface ProgramParts {
  table: ClassTable;
  flow: Flow;
  parserName: string;
  /** Where in the grammar to place what has no place there. */
  entry: Placed;
  effects: EffectFinder;
  /** Of the user's classes. */
  fieldNames: ReadonlySet<string>;
  productions: ReadonlySet<string>;
  answers: NonNullable<HostSettings['answers']>;
}

type ProblemPlace = Pick<Problem, 'span' | 'inFile'>;
export type BlindSpot = ProblemPlace & { missing: string };

/** One translation of a grammar's Java: what all its parts share. */
export class Program {
  readonly table: ClassTable;
  readonly flow: Flow;
  readonly parserName: string;
  readonly entryOffset: number;
  readonly effects: EffectFinder;
  readonly names: JsNames;
  readonly linker: Linker;
  readonly translator: Translator = {
    expression: translate,
    statement: translateStatement,
    function: translateFunction,
    callMethod,
    callStatic,
  };
  /** By place and message. */
  readonly problems = new Map<string, Problem>();
  /** The places where an unknown value may steer the parse, by position. */
  readonly steering = new Map<number, BlindSpot>();
  readonly missing = new MissingCode();
  /** The variables of the module that the code uses. */
  readonly globals = new Set<'$outside' | '$parser' | '$tokens'>();
  /** The classes that catch clauses name. */
  readonly caughtTypes = new Set<JavaClass>();
  /** Whether a lexical action uses `image`, which then has to be gathered in a StringBuilder. */
  usesImage = false;
  /** The calls, so far, of methods that an unknown superclass may have. */
  readonly inheritedCalls: string[] = [];
  private temporaries = 0;
  private silence = 0;
  private readonly answers: Map<string, { key: string; value: SettingValue; isUsed: boolean }>;
  /** How many statements and expressions lie around the one that is being translated. */
  depth = 0;
  private readonly linesOfSources = new Map<string, LineIndex>();

  constructor(private readonly parts: ProgramParts) {
    const { table, productions, fieldNames } = parts;
    this.table = table;
    this.flow = parts.flow;
    this.parserName = parts.parserName;
    this.entryOffset = parts.entry.start;
    this.effects = parts.effects;
    this.answers = new Map(
      Object.entries(parts.answers).map(([key, value]) => [
        key.replace(/\s+|\(\s*\)$/g, ''),
        { key, value, isUsed: false },
      ]),
    );
    const taken = new Set([...productions, ...fieldNames]);
    const runsOnRuntime = (owner: JavaClass): boolean =>
      [...owner.ancestors].some((it) => it.hasOwnBase) ||
      [...table.userClasses.values()].some((it) => it.hasOwnBase && it.ancestors.has(owner));
    this.names = new JsNames(taken, productions, runsOnRuntime);
    this.linker = new Linker(this, this.names);
  }

  /** The library's class for checked operations. */
  get operations(): JavaClass {
    return this.table.jdk('jjlab.Operations');
  }

  /** The module's `Outside`, which stands for the code that we cannot see. */
  get outside(): string {
    this.globals.add('$outside').add('$parser');
    return '$outside';
  }

  /** With STATIC, JavaCC's members are reached with no instance. They go to the parser that was made last. */
  onlyInstanceOf(type: JavaClass): string | undefined {
    const isStream = type.annotation('Stream') !== undefined;
    if (!type.role && !isStream) return undefined;
    const name = type.role === 'parser' ? '$parser' : '$tokens';
    this.globals.add(name);
    return isStream ? `${name}.input_stream` : name;
  }

  quote(text: string): string {
    return asciiString(text);
  }

  temporary(hint: string): string {
    return `${identifierOf(hint)}$${++this.temporaries}_`;
  }

  /** For a trial translation, whose failures are not the last word. */
  silently<T>(work: () => T): T {
    this.silence++;
    try {
      return work();
    } finally {
      this.silence--;
    }
  }

  /** Reports Java that becomes an unknown value. */
  warn(scope: Scope, node: Placed, reason: string, setting = scope.source.setting): void {
    if (this.silence > 0) return;
    if (setting !== undefined) return this.refuseSetting(setting, reason);
    this.report(scope, node, 'unsupported-java', `${reason}, so this gives an unknown value.`);
  }

  /** JavaScript's strings have no identity, so here the translation cannot be exact. */
  warnOfStringIdentity(scope: Scope, node: Placed): void {
    const message =
      'In Java this asks whether two strings are one object, but here it compares their text. Use equals().';
    if (this.silence === 0 && !scope.isTrusted) this.report(scope, node, 'string-identity', message);
  }

  private linesOf(text: string): LineIndex {
    const lines = this.linesOfSources.get(text) ?? new LineIndex(text);
    this.linesOfSources.set(text, lines);
    return lines;
  }

  private placeOf({ source: { origin, name, base } }: Scope, { start, end }: Placed): ProblemPlace {
    if (origin === 'grammar') return { span: { start, end } };
    return { span: this.parts.entry, ...(base !== undefined && { inFile: { name, span: { start, end } } }) };
  }

  /** Outside the grammar, a line gets each message once. */
  private report(scope: Scope, node: Placed, code: DiagnosticCode, words: string): void {
    const { origin, name, text } = scope.source;
    const place = this.placeOf(scope, node);
    const where = origin === 'grammar' ? '' : `In ${name}, line ${this.linesOf(text).lineAt(node.start)}: `;
    const message = place.inFile ? words : where + words;
    const key = `${place.span.start} ${where}${words}`;
    if (place.inFile && this.problems.has(key)) return;
    this.problems.set(key, {
      ...warning(code, place.span, message),
      ...place,
    });
  }

  refuseSetting(setting: SettingPath, reason: string): void {
    const message = `The setting for ${describeSetting(setting)} cannot be used: ${reason}.`;
    this.problems.set(message, { ...error('bad-setting', this.parts.entry, message), setting });
  }

  /** Call it last. */
  checkAnswersAreUsed(): void {
    for (const { key, isUsed } of this.answers.values()) {
      const message = `The answer for ${key} is never used: the code that runs has no such call or name.`;
      if (!isUsed)
        this.problems.set(message, {
          ...warning('bad-setting', this.parts.entry, message),
          setting: ['answers', key],
        });
    }
  }

  /** Notes a place where an unknown value may steer the parse, and gives its position. */
  steeringAt(scope: Scope, node: Placed, { from }: Value): number {
    const position = scope.positionOf(node);
    if (this.silence === 0)
      this.steering.set(position, { ...this.placeOf(scope, node), missing: this.flow.causeOf(from) });
    return position;
  }

  /** The user's fixed answer for a call or a name: by its whole text, by that without the arguments, or by a method's name. */
  answerFor(scope: Scope, node: Expression): (() => Value) | undefined {
    if (this.answers.size === 0 || scope.isTrusted || scope.source.setting !== undefined) return undefined;
    if (node.kind !== 'call' && node.kind !== 'field' && node.kind !== 'name') return undefined;
    if (!this.mayBeAnswered(node.name)) return undefined;
    const keys = [scope.textOf(node).replace(/\(\)$/, '')];
    if (node.kind === 'call')
      keys.push(...(node.target ? [`${scope.textOf(node.target)}.${node.name}`] : []), node.name);
    const answer = keys.map((it) => this.answers.get(it)).find(Boolean);
    if (!answer) return undefined;
    answer.isUsed = true;
    return () => translateSetting(scope, ['answers', answer.key], answer.value);
  }

  /** A quick test, since every name and call is asked about. */
  private mayBeAnswered(name: string): boolean {
    for (const key of this.answers.keys()) if (key.includes(name)) return true;
    return false;
  }
}
