// A class and its subclass with overloaded methods and constructors. Each says which one it is.
import { type Code, commas, declaration, java, sequence } from './code';
import { boxed, BOXES, jdkType, OBJECT, STRING, unboxed } from './jdk';
import { standalone } from './operands';
import { narrowerPrimitive, reifiableType, subtypeOf } from './pick-types';
import { canSee, capturing, type Scope } from './scope';
import { arrayOf, isPrimitive, isSubtype, newClass, NUMERIC, PRIMITIVES, type Type } from './types';

interface Overload {
  params: Type[];
  isVarargs: boolean;
}

const NULL: Type = { kind: 'class', text: 'null', args: [] };
const SUPPLIERS = {
  IntSupplier: 'getAsInt',
  LongSupplier: 'getAsLong',
  DoubleSupplier: 'getAsDouble',
  BooleanSupplier: 'getAsBoolean',
};

const isStrict = (from: Type, to: Type): boolean => (from === NULL ? !isPrimitive(to) : isSubtype(from, to));
const isLoose = (from: Type, to: Type): boolean =>
  isStrict(from, to) || isStrict(isPrimitive(from) ? boxed(from) : unboxed(from), to);

const spread = ({ params }: Overload, count: number): Type[] =>
  Array.from({ length: count }, (_, i) => (i < params.length - 1 ? params[i] : params.at(-1)!.args[0]));

/** Whether the three phases of JLS 15.12.2 find one most specific overload. */
function resolves(overloads: Overload[], args: Type[]): boolean {
  const fixed = overloads.map((it) => it.params).filter((it) => it.length === args.length);
  const variable = overloads.filter((it) => it.isVarargs && it.params.length <= args.length + 1);
  const phases = [
    fixed.filter((params) => args.every((it, i) => isStrict(it, params[i]))),
    fixed.filter((params) => args.every((it, i) => isLoose(it, params[i]))),
    variable
      .map((it) => spread(it, args.length + 1))
      .filter((params) => args.every((it, i) => isLoose(it, params[i]))),
  ];
  const applicable = phases.find((it) => it.length > 0) ?? [];
  return (
    applicable.filter((a) => applicable.every((b) => a.every((it, i) => isSubtype(it, b[i])))).length === 1
  );
}

function randomOverloads(scope: Scope): Overload[] {
  const { dice } = scope;
  const param = (): Type =>
    dice.oneOf(
      [5, () => dice.pick(PRIMITIVES)],
      [2, () => dice.pick(BOXES)],
      [3, () => dice.pick([OBJECT, OBJECT, jdkType('Number'), jdkType('CharSequence')])],
      [3, () => reifiableType(scope)],
    );
  const arity = dice.pick([1, 1, 2]);
  const all = dice.several(4, 9, (): Overload => {
    const params = dice.several(arity, arity, param);
    const isVarargs = dice.percent(30);
    return { params: isVarargs ? params.with(-1, arrayOf(params.at(-1)!)) : params, isVarargs };
  });
  return [...new Map(all.map((it) => [it.params.map((type) => type.text).join(), it])).values()];
}

function argumentsFor(scope: Scope, overloads: Overload[]): Code | undefined {
  const { dice } = scope;
  const near = (type: Type): Type => {
    if (dice.percent(5)) return NULL;
    const narrower = isPrimitive(type) ? narrowerPrimitive(scope, type) : subtypeOf(scope, type);
    return dice.pick([narrower, boxed(narrower), unboxed(narrower)]);
  };
  const aim = dice.pick(overloads);
  const args = (
    aim.isVarargs && dice.percent(80) ? spread(aim, aim.params.length + dice.between(-1, 1)) : aim.params
  ).map(near);
  return resolves(overloads, args)
    ? commas(args.map((it) => (it === NULL ? 'null' : standalone(scope, it))))
    : undefined;
}

function signature({ params, isVarargs }: Overload): [params: string, shown: string] {
  const list = params.map(({ text }, i) => `${text} p${i}`).join(', ');
  const shown = params.map((it, i) =>
    it.kind === 'array' ? ` + (p${i} == null ? -1 : p${i}.length)` : isPrimitive(it) ? ` + " " + p${i}` : '',
  );
  return [isVarargs ? list.replace('[]', '...') : list, shown.join('')];
}

export function overloadedClass(outer: Scope, name: string, simpleName: string): Code {
  const { dice, world, file } = outer;
  const method = world.name('method', 'm');
  const all = randomOverloads(outer);
  const inBase = all.slice(0, dice.between(1, all.length));
  const inSub = all.filter((it) => !inBase.includes(it) || dice.percent(30));
  const constructors = randomOverloads(outer);

  const declare = (overloads: Overload[], write: (params: string, value: string) => string): Code[] =>
    overloads
      .map(signature)
      .map(([params, shown]) => declaration(write(params, `"o${world.next()}:"${shown}`)));
  const asMethod = (params: string, value: string): string =>
    `public String ${method}(${params}) {\nreturn ${value};\n}`;
  const byLambda = [...dice.shuffled(Object.entries(SUPPLIERS)).slice(0, 2), ['Supplier<Object>', 'get']].map(
    ([type, get]) =>
      declaration(`public static String take(${type} it) {\nreturn "${type} " + it.${get}();\n}`),
  );

  const self = newClass(name, { file });
  const call = (overloads: Overload[], write: (args: Code) => Code) => (scope: Scope) => {
    const args = canSee(scope, self) ? argumentsFor(scope, overloads) : undefined;
    return args && write(args);
  };
  world.overloads.push(
    call(all, (args) => java`new ${name}.Sub().${method}(${args})`),
    call(inBase, (args) => java`((${name}.Base) new ${name}.Sub()).${method}(${args})`),
    call(constructors, (args) => java`new ${name}(${args}).chosen`),
    (scope) => {
      const type = dice.pick([...NUMERIC, ...BOXES, STRING]);
      return canSee(scope, self)
        ? java`${name}.take(() -> ${standalone(capturing(scope), type)})`
        : undefined;
    },
  );
  const members = [
    ...declare(constructors, (params, value) => `public ${simpleName}(${params}) {\nchosen = ${value};\n}`),
    ...byLambda,
    declaration(java`public static class Base {\n${declare(inBase, asMethod)}}`),
    declaration(java`public static class Sub extends Base {\n${declare(inSub, asMethod)}}`),
  ];
  return java`public class ${simpleName} {\npublic final String chosen;\n${sequence(members)}}`;
}
