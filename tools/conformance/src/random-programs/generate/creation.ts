// New values. At depth 0 this is where the making of an expression ends.
import { angled, type Code, commas, java } from './code';
import { assignable } from './conversions';
import { unboxed } from './jdk';
import { lambda } from './lambdas';
import { literal } from './literals';
import { argumentsFor, fieldRead } from './members';
import { hasOperators } from './operators';
import { subtypeOf } from './pick-types';
import { recipe } from './recipes';
import { anonymousClass, deeper, exact, pickIfAny, risks, type Scope } from './scope';
import {
  bindingsOf,
  INT,
  isPrimitive,
  isReifiable,
  isWildcard,
  type Member,
  same,
  type Type,
  typeOf,
} from './types';
import { constructorsOf } from './uses';

export function created(outer: Scope, type: Type): Code {
  const scope = deeper(outer);
  const { dice } = scope;
  const { of } = type;
  const none = java`((${type}) null)`;
  if (hasOperators(type)) return literal(dice, type);
  if (isPrimitive(unboxed(type))) {
    const value = exact(scope, unboxed(type));
    return dice.percent(50) ? java`${type}.valueOf(${value})` : java`((${type}) ${value})`;
  }
  if (scope.depth < -6) return none;
  if (type.kind === 'array') return isReifiable(type) ? newArray(scope, type) : none;
  if (!of) return scope.locals.find((it) => it.type === type)?.name ?? fieldRead(scope, type) ?? none;
  if (of.constants) return `${of.name}.${dice.pick(of.constants)}`;
  if (scope.selves[0] === of && scope.enclosing[0] === of && same(type, typeOf(of))) return 'this';

  const narrower = subtypeOf(scope, type);
  const isLoose = type.args.some(isWildcard);
  if (!same(narrower, type) && (isLoose || of.isAbstract || dice.percent(30)))
    return java`((${type}) ${exact(scope, narrower)})`;
  if (of.isFunctional && dice.percent(90)) return java`((${type}) ${lambda(scope, type, assignable)})`;
  if (!of.file && !of.isFunctional) return recipe(scope, type, 'basic') ?? none;
  const constructor = pickIfAny(scope, constructorsOf(scope, of));
  if (!constructor && of.kind !== 'interface') return none;
  const canExtend = !of.isFinal && !of.outer && scope.nesting > 0 && scope.depth >= 0;
  if (of.isAbstract || (canExtend && dice.percent(15))) {
    const args = constructor ? argumentsFor(scope, constructor, bindingsOf(type), []) : '';
    return java`((${type}) new ${type}(${args}) ${anonymousClass(scope, type)})`;
  }
  return instance(scope, type, constructor!);
}

function instance(scope: Scope, type: Type, constructor: Member): Code {
  const { outer, name, variables } = constructor.owner;
  const isDiamond = variables.length > 0 && scope.dice.percent(60);
  const rest = java`${isDiamond ? '<>' : angled(type.args)}(${argumentsFor(scope, constructor, bindingsOf(type), isDiamond ? variables : [])})`;
  if (!outer || (scope.selves.includes(outer) && scope.dice.percent(70))) return java`new ${name}${rest}`;
  return java`${exact(scope, typeOf(outer))}.new ${name.split('.').at(-1)!}${rest}`;
}

export function arrayInitialiser(scope: Scope, { args: [element] }: Type): Code {
  const item = (): Code =>
    element.kind === 'array' && scope.dice.percent(70)
      ? arrayInitialiser(deeper(scope), element)
      : assignable(scope, element);
  return java`{${commas(scope.dice.several(2, 3, item))}}`;
}

function newArray(scope: Scope, type: Type): Code {
  const { dice } = scope;
  const hasDefaults = /^[a-z]+\[/.test(type.text) ? dice.percent(30) : risks(scope, 8);
  if (!hasDefaults) return java`new ${type} ${arrayInitialiser(scope, type)}`;
  const [name, ...dimensions] = type.text.split('[]');
  const size = (): Code => (risks(scope, 5) ? dice.pick(['-1', '0']) : java`2 + (${exact(scope, INT)} & 1)`);
  const sizes = dimensions.map((_, i) =>
    i > 0 && i === dimensions.length - 1 && risks(scope, 15) ? '[]' : java`[${size()}]`,
  );
  return java`(new ${name}${sizes})`;
}
