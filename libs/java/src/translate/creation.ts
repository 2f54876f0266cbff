import { JavaClass } from '../model/java-class';
import { resolveType } from '../model/type-scope';
import { type ClassType, erasure, INT, isString, nameOfType, type Type } from '../model/types';
import type { Expression, ExpressionOf, Placed } from '../syntax/ast';
import { outside } from '../unknown/flow';
import {
  type Argument,
  bindCall,
  type BoundCall,
  type CallSite,
  isValue,
  translateArguments,
} from './arguments';
import { callNamed, callStatic, describeArguments } from './calls';
import { convert, toPrimitive } from './conversions';
import { callLibrary } from './library-calls';
import { liftAll, unknownValue } from './lifting';
import type { Scope } from './scope';
import { defaultOf, slotsOf, Untranslatable, type Value } from './value';
import { instanceOf } from './variables';

// `new` takes two steps: JavaScript's constructor gives the fields their defaults, and then a method, which returns
// `this`, does the work of the Java constructor. That of an inner class takes the outer instance first.

/** Runs a constructor on the object that `target` gives. */
export function initialise(scope: Scope, call: BoundCall, target: string, type: Type, outer?: Value): Value {
  const { method, values } = call;
  const { owner } = method;
  const needsOuter = owner.isInner && !owner.enclosure.local && owner.outer;
  const first = needsOuter ? [(outer ?? instanceOf(scope, needsOuter, true)).code] : [];
  const name = scope.program.linker.methodNamed(method, 'exact');
  const emit = (it: readonly Value[]): Value => ({
    code: `${target}.${name}(${[...first, ...it.map((value) => value.code)].join(', ')})`,
    type,
    from: [],
  });
  return method.unit.isLibrary && !scope.isTrusted
    ? callLibrary(scope, method, undefined, values, emit)
    : emit(values);
}

function opaque(scope: Scope, name: string, args: readonly Argument[]): Value {
  const { program } = scope;
  const list = [program.quote(name), ...args.filter(isValue).map((it) => it.code)];
  return { code: `${program.outside}.create(${list.join(', ')})`, type: { kind: 'unknown', name }, from: [] };
}

interface Creation {
  type: ClassType;
  args: readonly Argument[];
  isDiamond?: boolean;
  expected?: Type;
  outer?: Value;
  body?: ExpressionOf<'new'>['body'];
  /** For the constant of an enum: a call that names it before its constructor runs. */
  naming?: string;
}

export function create(
  scope: Scope,
  node: Placed,
  { type, args, isDiamond, expected, outer, body, naming = '' }: Creation,
): Value {
  const { linker } = scope.program;
  const target = type.class;
  if (!body && (target.isForeign || target.role))
    return callNamed(scope, node, type, isString(type) ? 'create' : 'jj_create', args, {});
  const diamond = isDiamond ? { variables: target.typeVariables, type: target.ownType } : undefined;
  const site: CallSite = { receiver: { code: '', type, from: [] }, diamond, expected };
  const parent = target.isInterface ? scope.unit.table.object.class : target;
  const call = bindCall(scope, parent.constructors, args, site);
  if (
    !call ||
    (!body && (target.isInterface || target.declaration.modifiers.keywords.includes('abstract')))
  ) {
    if (!target.isOpen)
      scope.program.warn(scope, node, `new ${target.name}(${describeArguments(args)}) is not available`);
    return { ...opaque(scope, target.name, args), from: [outside(`new ${target.name}`)] };
  }
  const result = diamond ? call.resultType : type;
  if (!body) return initialise(scope, call, `new ${linker.instantiate(target)}()${naming}`, result, outer);
  const anonymous = new JavaClass(body, {
    scope,
    outer: scope.frame.owner,
    local: { hasThis: !scope.frame.isStatic },
    base: result,
  });
  const made = initialise(
    scope,
    call,
    `new (${linker.localClass(anonymous)})()${naming}`,
    anonymous.rawType,
    outer,
  );
  const fields = linker.fieldInitialiserOf(anonymous);
  return fields ? { ...made, code: `${made.code}.${fields}()` } : made;
}

export function translateNew(
  scope: Scope,
  node: ExpressionOf<'new'>,
  expected: Type | undefined,
  naming?: string,
): Value {
  const outer = node.outer && scope.translate(node.outer);
  const outerType = outer && erasure(outer.type);
  const type = resolveType(node.type, outerType?.kind === 'class' ? outerType.class : scope);
  const args = translateArguments(scope, node.args);
  scope.program.missing.type(type);
  if (type.kind !== 'class') return opaque(scope, nameOfType(type), args);
  return create(scope, node, {
    type,
    args,
    isDiamond: node.type.args?.length === 0,
    expected,
    outer,
    body: node.body,
    naming,
  });
}

export function translateArrayInitialiser(
  scope: Scope,
  elements: readonly Expression[],
  expected: Type | undefined,
): Value {
  if (expected?.kind === 'unknown') return unknownValue(scope, expected.name);
  if (expected?.kind !== 'array') throw new Untranslatable('Braces can only initialise an array');
  const values = elements.map((it) =>
    convert(scope, scope.translate(it, expected.element), expected.element),
  );
  return { code: `[${values.map((it) => it.code).join(', ')}]`, type: expected, from: slotsOf(values) };
}

export function createArray(scope: Scope, type: Type, sizes: readonly Value[]): Value {
  const element = sizes.reduce((it: Type) => (it.kind === 'array' ? it.element : it), type);
  return liftAll(
    scope,
    sizes.map((it) => toPrimitive(scope, it, INT)),
    (known) => {
      const { operations } = scope.program;
      const raw = (code: string): Value => ({ code, type: scope.unit.table.object, from: [] });
      const fill = raw(defaultOf(element));
      const { code } =
        known.length === 1
          ? callStatic(scope, operations, 'newArray', [fill, known[0]])
          : callStatic(scope, operations, 'newArrays', [
              fill,
              raw(`[${known.map((it) => it.code).join(', ')}]`),
            ]);
      return { code, type, from: [] };
    },
  );
}
