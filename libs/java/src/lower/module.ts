import { LineIndex } from '@jjlab/charstream';
import type { EffectAnalysis } from '../analyse/effect-analysis';
import type { Flow } from '../analyse/flow-state';
import type { Reach } from '../analyse/reach';
import type { ClassTable } from '../model/class-table';
import type { JavaClass } from '../model/java-class';
import type { Source } from '../model/type-scope';
import { BOOLEAN, erasure, LONG, type Type } from '../model/types';
import type { Site } from '../tree/tree';
import { call, construct, id, type Js, literal, logical, member, NULL, type Origin, verbatim } from './js';
import type { JsNames } from './names';

export interface ModuleInput {
  table: ClassTable;
  reach: Reach;
  flow: Flow;
  effects: EffectAnalysis;
  names: JsNames;
  parserName: string;
  /** Whether `main` or `entry` runs. */
  isLaunched: boolean;
  /** As on a JVM, a stack overflow is a StackOverflowError. Otherwise it is the host's to deal with. */
  catchesOverflow: boolean;
  /** Where in the grammar to place what has no place there. */
  entry: number;
}

export type Global = '$outside' | '$parser' | '$send';

export function defaultOf(type: Type): Js {
  return type.kind !== 'primitive' ? NULL : literal(type === BOOLEAN ? false : type === LONG ? 0n : 0);
}

/** What all the JavaScript of one parser shares. Whoever asks it for a name gets the thing defined too. */
export class JsModule {
  readonly globals = new Set<Global>();
  /** What the code uses of the support library. */
  readonly libraryNames = new Set<string>();
  /** Whether any code names a class besides the parser's own two. */
  namesClasses = false;
  private readonly lines = new Map<Source, LineIndex>();

  constructor(readonly input: ModuleInput) {}

  global(name: Global): Js {
    this.globals.add(name);
    return id(name);
  }

  /** A call of the support library. */
  support(name: string, ...args: Js[]): Js {
    return call(this.supportNamed(name), ...args);
  }

  supportNamed(name: string, origin?: Origin): Js {
    this.libraryNames.add(name);
    return member(id('$'), name, origin);
  }

  /** A call of the `Outside` that stands for the code which we cannot see. */
  outside(name: string, ...args: Js[]): Js {
    return call(member(this.global('$outside'), name), ...args);
  }

  /** A call of one of the checks that the JVM makes by itself. They are reached only now, as they affect no analysis. */
  operation(name: string, ...args: Js[]): Js {
    const { table, reach, names } = this.input;
    const owner = table.jdk('jjlab.Operations');
    const [method] = owner.methods.get(name) ?? [];
    reach.addMember(method);
    return call(member(this.classNamed(owner), names.of(method)), ...args);
  }

  classNamed(type: JavaClass): Js {
    this.input.reach.addClass(type);
    this.namesClasses ||= !type.role;
    return id(this.input.names.ofClass(type));
  }

  /** The class, once it is initialised. */
  initialised(type: JavaClass): Js {
    const name = this.classNamed(type);
    return this.input.reach.initialisationOf(type) ? call(member(name, '$')) : name;
  }

  /** An object whose constructor is still to run. */
  allocation(type: JavaClass): Js {
    const made = this.initialised(type);
    return type.inheritedRole ? this.support('unattached', made) : construct(made);
  }

  /** A program may call a static `ReInit` before it has made any parser. */
  singleton(type: JavaClass): Js {
    const last = member(this.classNamed(type), 'jj_last');
    return type.isShared ? logical(last, '??', this.allocation(type)) : last;
  }

  /** What the support library knows as a `RuntimeType`. */
  typeNamed(type: Type): Js {
    const erased = erasure(type);
    if (erased.kind === 'array') return this.support('arrayOf', this.typeNamed(erased.element));
    if (erased.kind === 'null') return this.classNamed(this.input.table.object.class);
    if (erased.kind !== 'class') return literal(erased.name);
    const { jsBase, isLibrary } = erased.class;
    return jsBase &&
      isLibrary &&
      erased.class.unit.source.origin === 'javacc' &&
      !this.input.reach.classes.has(erased.class)
      ? verbatim('Tight', jsBase)
      : this.classNamed(erased.class);
  }

  /** In the project's `FileSet`. */
  positionOf({ source: { base }, start }: Site): number {
    return base === undefined || start < 0 ? this.input.entry : base + start;
  }

  at(site: Site): Js {
    return literal(this.positionOf(site));
  }

  originOf({ source, start, focus = start }: Site): Origin | undefined {
    if (source.base === undefined || focus < 0) return undefined;
    let lines = this.lines.get(source);
    if (!lines) this.lines.set(source, (lines = new LineIndex(source.text)));
    return { position: source.base + focus, line: `${source.base} ${lines.lineAt(focus)}` };
  }
}
