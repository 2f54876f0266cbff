// Uses of the fields and methods that the program declares.
import { angled, type Code, commas, java, type Typed } from './code';
import { argument } from './conversions';
import { lambda } from './lambdas';
import { bindRest, instantiate, subtypeOf, usableClasses } from './pick-types';
import { exact, pickIfAny, type Scope } from './scope';
import {
  type Bindings,
  inherits,
  type Member,
  mentions,
  substitute,
  type Type,
  typeOf,
  unify,
} from './types';
import { type Use, uses } from './uses';

const freeIn = ({ member }: Use): Type[] => [
  ...member.variables,
  ...(member.isStatic ? [] : member.owner.variables),
];

function choose(scope: Scope, candidates: Use[], type?: Type): Use | undefined {
  const fitting = candidates.filter((it) => !type || unify(it.member.result, type, freeIn(it), it.bindings));
  // A member whose type is a variable fits anything, and would crowd out the others.
  const specific = fitting.filter((it) => it.receiver !== undefined || it.member.result.kind !== 'variable');
  return pickIfAny(scope, scope.dice.percent(80) ? specific : fitting);
}

function receiverOf(scope: Scope, { member, bindings, receiver }: Use): Code {
  const { owner, isStatic, access } = member;
  if (receiver !== undefined) return receiver;
  if (isStatic) {
    const canBeMade = scope.depth >= 0 && owner.kind === 'class' && usableClasses(scope).includes(owner);
    return canBeMade && scope.dice.percent(10) ? exact(scope, instantiate(scope, owner)) : owner.name;
  }
  const type = substitute(typeOf(owner), bindings);
  const narrower = subtypeOf(scope, type);
  // A subclass may not inherit the member, or may narrow its result.
  const isSame = access === 'public' && !member.result.of && narrower.of && inherits(narrower.of, owner);
  return exact(scope, isSame ? narrower : type);
}

/** Where type arguments are `inferred`, the arguments and the results of lambdas pin them down. */
export function argumentsFor(
  scope: Scope,
  { params, isVarargs, cost }: Member,
  bindings: Bindings,
  inferred: Type[],
): Code {
  const { dice } = scope;
  scope.spent.cost += cost * scope.repeats;
  const isSpread = isVarargs && dice.percent(80);
  const all = isSpread
    ? [...params.slice(0, -1), ...dice.several(0, 3, () => params.at(-1)!.args[0])]
    : params;
  const pass = (param: Type): Code => {
    const type = substitute(param, bindings);
    if (!inferred.some((it) => mentions(param, it))) return argument(scope, type);
    return type.of?.isFunctional ? lambda(scope, type, exact) : exact(scope, type);
  };
  return commas(all.map(pass));
}

export function write(scope: Scope, use: Use): Typed {
  const { dice } = scope;
  const { member, receiver, isImplicit } = use;
  const bindings = bindRest(scope, freeIn(use), use.bindings);
  const explicit = dice.percent(25) ? member.variables.map((it) => bindings.get(it)!) : [];
  const isBare = isImplicit && explicit.length === 0 && (!receiver || dice.percent(70));
  const name = isBare ? member.name : java`${receiverOf(scope, use)}.${angled(explicit)}${member.name}`;
  const type = substitute(member.result, bindings);
  if (member.kind === 'field') return { code: name, type };
  return {
    code: java`${name}(${argumentsFor(scope, member, bindings, explicit.length > 0 ? [] : member.variables)})`,
    type,
  };
}

export function memberUse(scope: Scope, type: Type): Code | undefined {
  const use = choose(scope, uses(scope, true), type);
  return use && write(scope, use).code;
}

export function anyCall(scope: Scope): Typed | undefined {
  const use = choose(
    scope,
    uses(scope, scope.dice.percent(40)).filter((it) => it.member.kind === 'method'),
  );
  return use && write(scope, use);
}

export function fieldRead(scope: Scope, type: Type): Code | undefined {
  const use = choose(
    scope,
    uses(scope, false).filter((it) => it.member.kind === 'field'),
    type,
  );
  return use && write(scope, use).code;
}

export function assignableField(scope: Scope, type?: Type): Typed | undefined {
  const fields = uses(scope, scope.dice.percent(30)).filter(
    ({ member }) => member.kind === 'field' && !member.isFinal,
  );
  const use = choose(scope, fields, type);
  return use && write(scope, use);
}
