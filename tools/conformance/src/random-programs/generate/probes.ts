// Code whose types the generator need not know, since the program prints what javac made of it.
import { type Code, commas, java, sequence, statement, textOf } from './code';
import { guarded } from './exceptions';
import { boxed, BOXES, jdkType, STRING } from './jdk';
import { operand } from './operands';
import { constant } from './operators';
import { arrayType, instantiate, referenceType, reifiableType, subtypeOf, usableClasses } from './pick-types';
import { attempt, exact, pickIfAny, risks, type Scope } from './scope';
import { switchExpression } from './switches';
import {
  arrayOf,
  BOOLEAN,
  fits,
  INT,
  isOpaque,
  isReifiable,
  NUMERIC,
  PRIMITIVES,
  same,
  substitute,
  type Type,
  typeOf,
} from './types';
import { usesOn } from './uses';

const seen = ({ world }: Scope, code: Code): Code => java`log.Log.seen("#${world.next()}", ${code});`;

/** A conditional or a switch whose arms differ in type. */
function mixedArms(outer: Scope): Code {
  const { dice, world } = outer;
  const scope = { ...outer, depth: 1 };
  const arm = (inner: Scope): Code =>
    dice.oneOf<Code>(
      [6, () => exact(inner, dice.pick(NUMERIC))],
      [3, () => exact(inner, boxed(dice.pick(NUMERIC)))],
      [3, () => constant(inner, INT, 1)],
      [1, () => exact(inner, dice.pick([BOOLEAN, STRING]))],
    );
  const name = `v${world.next()}`;
  const other = risks(scope, 10) ? 'null' : arm(scope);
  const conditional = java`(${operand(scope, BOOLEAN)} ? ${arm(scope)} : ${other})`;
  const value = scope.nesting > 0 && dice.percent(40) ? switchExpression(scope, arm) : conditional;
  // javac refuses `var` for a switch that has a lambda or an array initialiser anywhere in its blocks.
  if (dice.percent(25) || /= (\{|.*(->|::))/.test(textOf(value)))
    return java`System.out.println("#${world.next()} " + ${value});`;
  return java`${dice.pick(['var', 'var', 'Object'])} ${name} = ${value};\n${seen(scope, name)}`;
}

function arrayClass(scope: Scope): Code {
  const { dice, world } = scope;
  const type = arrayType(scope);
  const name = `v${world.next()}`;
  const other = dice.pick([type, arrayType(scope), jdkType('Object[]'), arrayOf(jdkType('Object[]'))]);
  const value = exact(scope, subtypeOf(scope, type));
  const stored = exact(
    scope,
    dice.percent(50) || isOpaque(type.args[0]) ? referenceType(scope) : boxed(type.args[0]),
  );
  const uses: Code[] = [
    seen(scope, java`${name} instanceof ${other}`),
    seen(
      scope,
      java`${name} instanceof ${dice.pick(['Cloneable', 'java.io.Serializable', 'Comparable[]', 'Number[]'])}`,
    ),
    seen(scope, java`${name}.getClass().${dice.pick(['getName', 'getSimpleName'])}()`),
    seen(scope, java`${name}.getClass() == ${other}.class`),
    java`log.Log.array("#${world.next()}", ((${type}) ${name}).clone());`,
  ].map((it) => statement(it));
  const risky = [seen(scope, java`((${other}) ${name}).length`), java`((Object[]) ${name})[0] = ${stored};`];
  if (!world.isTame) uses.push(...risky.map((it) => guarded(scope, statement(it))));
  return java`Object ${name} = ${value};\n${sequence(dice.shuffled(uses).slice(0, 3), 'statement')}`;
}

/** A generic object that holds what its type denies. What is taken from it fails only where javac casts. */
function pollution(outer: Scope): Code | undefined {
  const { dice, world } = outer;
  const scope = { ...outer, depth: 1 };
  const own = usableClasses(scope).filter((it) => it.variables.length === 1 && it.kind !== 'interface');
  const of = dice.pick([jdkType('List').of!, jdkType('Supplier').of!, ...own]);
  const actual = instantiate(scope, of);
  const claimed = dice.pick([reifiableType(scope), dice.pick(BOXES), STRING]);
  if (!fits(of.variables[0], claimed)) return undefined;
  const type = typeOf(of, [claimed]);
  const name = `v${world.next()}`;
  const getters = usesOn(type, name)
    .filter(
      ({ member }) => member.access === 'public' && member.rank < scope.rank && member.params.length === 0,
    )
    .filter(
      ({ member, bindings }) =>
        member.result.kind === 'variable' && same(substitute(member.result, bindings), claimed),
    )
    .map(({ member }) => `${name}.${member.name}${member.kind === 'field' ? '' : '()'}`);
  const taken = of.name === 'List' ? `${name}.get(0)` : pickIfAny(scope, getters);
  if (!taken) return undefined;
  const copy = `v${world.next()}`;
  const uses: (() => Code)[] = [
    () => seen(scope, taken),
    () => seen(scope, java`"" + ${taken}`),
    () => seen(scope, java`${taken} ${dice.pick(['== null', 'instanceof Object'])}`),
    () => seen(scope, java`${taken}.${dice.pick(['toString()', 'equals(null)'])}`),
    () => seen(scope, java`(${dice.pick(['Object', claimed.text])}) ${taken}`),
    () => seen(scope, java`${exact(scope, BOOLEAN)} ? ${taken} : null`),
    () =>
      seen(scope, java`((Supplier<${dice.pick(['Object', claimed.text])}>) () -> ${taken}).get() != null`),
    () => java`${dice.pick(['Object', 'var', claimed.text])} ${copy} = ${taken};\n${seen(scope, '0')}`,
  ];
  if (of.name === 'List')
    uses.push(
      () => java`for (${dice.pick(['Object', claimed.text])} ${copy} : ${name}) ${seen(scope, '0')}`,
      () => java`${name}.forEach(${copy} -> log.Log.seen("#${world.next()}", 0));`,
    );
  const tries = dice.several(2, 3, () => guarded(scope, statement(dice.pick(uses)())));
  return java`${type} ${name} = (${of.name}) ${exact(scope, actual)};\n${sequence(tries, 'statement')}`;
}

/** A call through a raw type, whose argument only a bridge or a lambda checks. */
function rawCall(scope: Scope): Code | undefined {
  const { dice } = scope;
  const of = dice.pick([jdkType('Predicate').of!, jdkType('UnaryOperator').of!, ...usableClasses(scope)]);
  const [free] = of.variables;
  const method = pickIfAny(
    scope,
    of.members.filter(
      (it) =>
        it.kind === 'method' &&
        it.access === 'public' &&
        it.rank < scope.rank &&
        it.params.includes(free) &&
        it.params.every((param) => param === free || isReifiable(param)),
    ),
  );
  if (!method || (free.bound?.text !== 'Object' && free.bound)) return undefined;
  const type = instantiate(scope, of);
  // A wrong argument must not be kept, so only a lambda gets one.
  const passed = (param: Type): Code =>
    exact(scope, param !== free ? param : of.file || dice.percent(50) ? type.args[0] : dice.pick(PRIMITIVES));
  const call = java`((${of.name}) ${exact(scope, type)}).${method.name}(${commas(method.params.map(passed))});`;
  return guarded(scope, statement(call));
}

/** Two values from one expression, which records and boxes find equal. */
function twins(scope: Scope): Code {
  const record = pickIfAny(
    scope,
    usableClasses(scope).filter((it) => it.kind === 'record'),
  );
  const value = exact(
    { ...scope, depth: 0, nesting: 0 },
    record ? instantiate(scope, record) : referenceType(scope),
  );
  const [a, b] = [`v${scope.world.next()}`, `v${scope.world.next()}`];
  return java`Object ${a} = ${value};\nObject ${b} = ${value};\n${seen(scope, `${a}.equals(${b}) && ${a}.hashCode() == ${b}.hashCode()`)}`;
}

function enumUse(scope: Scope): Code | undefined {
  const { dice } = scope;
  const of = pickIfAny(
    scope,
    usableClasses(scope).filter((it) => it.constants),
  );
  if (!of) return undefined;
  const value = (): Code => exact(scope, typeOf(of));
  return dice.oneOf(
    [
      3,
      () =>
        seen(
          scope,
          java`${value()}.${dice.pick(['name()', 'ordinal()', 'getDeclaringClass().getSimpleName()'])}`,
        ),
    ],
    [1, () => seen(scope, java`${value()}.compareTo(${value()})`)],
    [
      1,
      () => seen(scope, java`${of.name}.valueOf("${risks(scope, 20) ? 'none' : dice.pick(of.constants!)}")`),
    ],
    [1, () => seen(scope, java`Arrays.toString(${of.name}.values())`)],
  );
}

/** An initialiser that prints the names of the classes in it. They stand where javac numbers them in the order of the text. */
export function classNames(scope: Scope, depth = 2): Code {
  const { dice, world } = scope;
  const nested = (i: number): Code => {
    const body = classNames(scope, depth - 1);
    const name = `Named${depth}${dice.pick('ab')}`;
    return statement(
      i % 2 ? java`new Object() {\n${body}};` : java`{\nclass ${name} {\n${body}}\nnew ${name}();\n}`,
    );
  };
  const own = `System.out.println("#${world.next()} " + getClass().getName() + " " + getClass().getSimpleName());\n`;
  return java`{\n${own}${depth > 0 ? dice.shuffled(dice.several(0, 4, nested)) : ''}}\n`;
}

export const probe = (scope: Scope): Code | undefined =>
  attempt(
    scope,
    [5, () => mixedArms(scope)],
    [2, () => arrayClass({ ...scope, depth: 1 })],
    [2, () => (risks(scope, 100) ? pollution(scope) : undefined)],
    [1, () => (risks(scope, 100) ? rawCall({ ...scope, depth: 1 }) : undefined)],
    [1, () => twins(scope)],
    [2, () => enumUse(scope)],
  );
