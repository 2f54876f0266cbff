// The JavaScript of a `Mirror` of the support library.
import type { JavaClass } from '../model/java-class';
import type { Type } from '../model/types';
import type { Accessor } from '../reflect/accessors';
import { BITS, gapsOf, isSketch, modifiersOfClass } from '../reflect/members';
import type { Row } from '../reflect/reflection';
import type { MemberKind, NamePattern } from '../support/reflection';
import { array, arrow, type Js, literal, NULL, object } from './js';
import { contextOf } from './members';
import type { JsModule } from './module';

function record(entries: Record<string, Js | false | undefined>): Js {
  return object(Object.entries(entries).flatMap(([name, it]) => (it ? [[name, it] as const] : [])));
}

function patternsOf(patterns: Iterable<NamePattern>): Js | undefined {
  const all = [...patterns].map((it) => array(it.map(literal)));
  return all.length > 0 ? array(all) : undefined;
}

/** A class that is not known keeps its package, which `getName` shows. */
function typeOf(module: JsModule, type: Type): Js {
  return type.kind === 'unknown' ? literal(type.qualifiedName || '?') : module.typeNamed(type);
}

function rowOf(
  module: JsModule,
  { name, modifiers, type, parameterTypes, accessors: { run, set } }: Row,
): Js {
  const lower = (it: Accessor | undefined): Js =>
    it ? contextOf(module, it.routine).lower(it.lambda) : NULL;
  return array([
    ...[name, modifiers].map(literal),
    typeOf(module, type),
    array(parameterTypes.map((it) => typeOf(module, it))),
    ...(set ? [run, set] : run ? [run] : []).map(lower),
  ]);
}

function tableOf(module: JsModule, type: JavaClass, kind: MemberKind): Js | undefined {
  const rows = module.input.reach.reflection?.tables.get(type)?.[kind];
  if (!rows) return undefined;
  const { omitted, hidden } = gapsOf(type, kind);
  const left = (isPublic: boolean): NamePattern[] => {
    const chosen = rows.filter((it) => !it.isPrepared && Boolean(it.modifiers & BITS.public) === isPublic);
    return [...new Set(chosen.map((it) => it.name))].map((it) => [it]);
  };
  return record({
    rows: array(rows.filter((it) => it.isPrepared).map((it) => rowOf(module, it))),
    omitted: patternsOf([...omitted, ...left(true)]),
    hidden: patternsOf([...hidden, ...left(false)]),
  });
}

function registryOf(module: JsModule): Js | undefined {
  const names = module.input.reach.reflection?.names;
  if (!names || names.classes.size + names.patterns.size === 0) return undefined;
  return record({
    classes: array([...names.classes].map(([name, type]) => array([literal(name), module.classNamed(type)]))),
    packages: array(names.packages.map(literal)),
    patterns: patternsOf(names.patterns.values()),
  });
}

/** A function, as it names classes that may be defined later. */
export function mirrorOf(module: JsModule, type: JavaClass): Js {
  return arrow(
    [],
    record({
      modifiers: literal(modifiersOfClass(type)),
      supertypes: array(type.supertypes.map((it) => typeOf(module, it))),
      outer: type.outer && module.classNamed(type.outer),
      isSketch: isSketch(type) && literal(true),
      fields: tableOf(module, type, 'fields'),
      methods: tableOf(module, type, 'methods'),
      constructors: tableOf(module, type, 'constructors'),
      registry: type === module.input.table.jdk('java.lang.Class') && registryOf(module),
    }),
  );
}
