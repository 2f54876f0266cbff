import { LineIndex } from '@jjlab/charstream';
import { asciiString, type HostSettings } from '@jjlab/compiler';
import { type Problem, warning } from '@jjlab/grammar';
import { JsNames } from './link/js-names';
import { Linker } from './link/linker';
import type { ClassTable } from './model/class-table';
import type { JavaClass } from './model/java-class';
import type { Expression, Placed } from './syntax/ast';
import { walkSyntax } from './syntax/walk';
import { SETTINGS, translateSetting } from './translate/settings';
import type { Scope } from './translate/scope';
import type { Value } from './translate/value';
import { EffectFinder } from './unknown/effects';
import type { Flow } from './unknown/flow';

export interface ProgramParts {
  table: ClassTable;
  flow: Flow;
  parserName: string;
  /** Where in the grammar to place what happens in other files. */
  entry: Placed;
  /** All the user's Java. */
  userSyntax: readonly unknown[];
  productions: ReadonlySet<string>;
  answers: NonNullable<HostSettings['answers']>;
}

/** One translation of a grammar's Java: what all its parts share. */
export class Program {
  readonly table: ClassTable;
  readonly flow: Flow;
  readonly parserName: string;
  readonly entryOffset: number;
  readonly effects: EffectFinder;
  readonly names: JsNames;
  readonly linker: Linker;
  /** By offset and message. */
  readonly warnings = new Map<string, Problem>();
  /** The places where an unknown value may steer the parse, by offset. */
  readonly steering = new Map<number, Placed>();
  /** The variables of the module that the code uses. */
  readonly globals = new Set<'$outside' | '$parser' | '$tokens'>();
  /** The classes that catch clauses name. */
  readonly caughtTypes = new Set<JavaClass>();
  /** Whether a lexical action uses `image`, which then has to be gathered in a StringBuilder. */
  usesImage = false;
  hasModuleState = false;
  private temporaries = 0;
  private silence = 0;
  private readonly answers: Map<string, ProgramParts['answers'][string]>;

  constructor(private readonly parts: ProgramParts) {
    const { table, productions, userSyntax } = parts;
    this.table = table;
    this.flow = parts.flow;
    this.parserName = parts.parserName;
    this.entryOffset = parts.entry.start;
    this.effects = new EffectFinder(userSyntax, productions);
    this.answers = new Map(
      Object.entries(parts.answers).map(([key, value]) => [key.replace(/\s+|\(\s*\)$/g, ''), value]),
    );
    const taken = new Set(productions);
    walkSyntax(userSyntax, (node) => {
      if (node.kind === 'fields') for (const { name } of node.variables) taken.add(name);
      if (node.kind === 'type')
        for (const { name } of [...node.constants, ...node.components]) taken.add(name);
    });
    const runsOnRuntime = (owner: JavaClass): boolean =>
      [...owner.ancestors].some((it) => it.jsBase ?? it.role) ||
      [...table.userClasses.values()].some((it) => (it.jsBase ?? it.role) && it.ancestors.has(owner));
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
    return `${hint}$${++this.temporaries}_`;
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
  warn(scope: Scope, node: Placed, reason: string): void {
    if (this.silence > 0) return;
    const { origin, name, text } = scope.source;
    const where = origin === 'grammar' ? '' : `In ${name}, line ${new LineIndex(text).lineAt(node.start)}: `;
    const span = origin === 'grammar' ? { start: node.start, end: node.end } : this.parts.entry;
    const message = `${where}${reason}, so this gives an unknown value.`;
    this.warnings.set(`${span.start} ${message}`, warning('unsupported-java', span, message));
  }

  /** Notes a place where an unknown value may steer the parse, and gives its offset in the grammar. */
  steeringAt(scope: Scope, node: Placed): number {
    const place = scope.source.origin === 'grammar' ? node : this.parts.entry;
    if (this.silence === 0) this.steering.set(place.start, { start: place.start, end: place.end });
    return place.start;
  }

  /** The user's fixed answer for a call or a name: by its whole text, by that without the arguments, or by a method's name. */
  answerFor(scope: Scope, node: Expression): (() => Value) | undefined {
    if (this.answers.size === 0 || scope.isTrusted || scope.source.name === SETTINGS) return undefined;
    if (node.kind !== 'call' && node.kind !== 'field' && node.kind !== 'name') return undefined;
    const keys = [scope.textOf(node).replace(/\(\)$/, '')];
    if (node.kind === 'call')
      keys.push(...(node.target ? [`${scope.textOf(node.target)}.${node.name}`] : []), node.name);
    const key = keys.find((it) => this.answers.has(it));
    return key === undefined ? undefined : () => translateSetting(scope, this.answers.get(key) ?? null);
  }
}
