// The state of a class, and the code that sets it up.
import { type Code, declaration, expression, java, statement } from './code';
import { assignable } from './conversions';
import { guarded, throwStatement } from './exceptions';
import { STRING } from './jdk';
import { literal } from './literals';
import { argumentsFor } from './members';
import { memberScope, modifiers, parameterList, randomAccess } from './methods';
import { constant, hasOperators } from './operators';
import { anyType, printableType } from './pick-types';
import { block, exact, type Local, newLocal, pickIfAny, risks, type Scope, withLocals } from './scope';
import {
  bindingsOf,
  BOOLEAN,
  type Class,
  isPrimitive,
  type Member,
  newMember,
  PRIMITIVES,
  supertypes,
  type Type,
  typeOf,
} from './types';
import { constructorsOf } from './uses';

export function addField(scope: Scope, type: Type, traits: Partial<Member>): Member {
  const {
    world,
    enclosing: [owner],
  } = scope;
  const rank = Math.min(world.next(), scope.rank);
  const field = newMember(owner, traits.name ?? world.name('variable', 'f'), type, {
    kind: 'field',
    rank,
    ...traits,
  });
  owner.members.push(field);
  return field;
}

export const writeField = (field: Member, value?: Code): Code =>
  declaration(
    java`${modifiers(field)}${field.result} ${field.name}${value ? java` = ${value}` : ''};`,
    field.name,
  );

export function newField(outer: Scope, isStatic: boolean): Code {
  const {
    dice,
    enclosing: [owner],
  } = outer;
  const scope = {
    ...memberScope(outer, isStatic),
    variables: [],
    nesting: 1,
    depth: dice.between(0, isStatic ? 1 : 2),
  };
  const type = anyType(scope);
  const isFinal = owner.kind === 'interface' || Boolean(type.of?.isFunctional) || dice.percent(25);
  const isConstant = isFinal && hasOperators(type) && dice.percent(65);
  const isBlank = !isFinal && isPrimitive(type) && dice.percent(20);
  const value = isConstant ? constant(scope, type) : isBlank ? undefined : assignable(scope, type);
  return writeField(
    addField(scope, type, { access: randomAccess(scope), isStatic, isFinal, isConstant }),
    value,
  );
}

/** Fields that hide inherited ones. They have the same type, so code is well typed whichever it reaches. */
export function hidingFields(scope: Scope): Code[] {
  const {
    dice,
    enclosing: [owner],
  } = scope;
  const inherited = supertypes(typeOf(owner))
    .slice(1)
    .flatMap((it) => it.of!.members);
  const fields = inherited.filter(
    (it) => it.kind === 'field' && !it.isFinal && !it.isStatic && hasOperators(it.result),
  );
  return [...new Map(fields.map((it) => [it.name, it])).values()]
    .filter(() => dice.percent(40))
    .map(({ name, result, access }) =>
      writeField(addField(scope, result, { name, access }), literal(dice, result)),
    );
}

export function initialiser(outer: Scope, isStatic: boolean): Code {
  const scope = { ...memberScope(outer, isStatic), nesting: Math.min(outer.nesting, 1) };
  const trace = statement(`System.out.println("#${scope.world.next()} initialiser");`);
  const failure = risks(scope, isStatic ? 12 : 3)
    ? statement(java`if (${exact(scope, BOOLEAN)}) ${throwStatement(scope)}`)
    : '';
  return declaration(java`${isStatic ? 'static ' : ''}{\n${trace}${guarded(scope, block(scope))}${failure}}`);
}

/** The fields that a constructor is given. There is one for each type variable, so that a diamond can be inferred. */
export function givenFields(scope: Scope): Member[] {
  const {
    dice,
    enclosing: [owner],
  } = scope;
  const types = [...owner.variables, ...dice.several(0, 2, () => dice.pick([...PRIMITIVES, STRING]))];
  if (owner.kind !== 'record') return types.map((it) => addField(scope, it, {}));
  return [...types, printableType(scope)].map((type) => {
    const name = `part${scope.world.next()}`;
    owner.members.push(newMember(owner, name, type));
    return addField(scope, type, { name, access: 'private', isFinal: true });
  });
}

export function addConstructor({ world, rank }: Scope, owner: Class, params: Type[], cost = 1): Member {
  const traits = { kind: 'constructor', params, cost, rank: Math.min(world.next(), rank - 1) } as const;
  const made = newMember(owner, 'new', typeOf(owner), traits);
  owner.members.push(made);
  return made;
}

/** The arguments of `super(...)` and `this(...)` have no `this`. */
const beforeThis = (scope: Scope, params: Local[]): Scope => ({
  ...withLocals(scope, ...params),
  selves: scope.selves.slice(1),
  nesting: 0,
  depth: 1,
});

export function constructors(outer: Scope, simpleName: string, given: Member[]): Code[] {
  const {
    dice,
    enclosing: [owner],
  } = outer;
  const scope = { ...memberScope(outer), nesting: Math.min(outer.nesting, 1) };
  const params = given.map(({ name, result }): Local => ({ name, type: result }));
  const types = params.map((it) => it.type);
  const base = owner.supers.find((it) => it.of!.kind === 'class');
  const inherited = base && pickIfAny(scope, constructorsOf(scope, base.of!));
  const up = inherited
    ? java`super(${argumentsFor(beforeThis(scope, params), inherited, bindingsOf(base), [])});\n`
    : '';
  const stores = params.map(({ name }) => statement(`this.${name} = ${name};`));
  const rest = !owner.isQuiet && dice.percent(60) ? guarded(scope, block(withLocals(scope, ...params))) : '';
  const head = `${owner.kind === 'enum' ? '' : 'public '}${simpleName}`;
  const main = declaration(java`${head}(${parameterList(params)}) {\n${up}${stores}${rest}}`);
  if (owner.kind === 'enum') return [main];

  const first = addConstructor(scope, owner, types, scope.spent.cost + 5);
  if (owner.variables.length > 0 || dice.percent(65)) return [main];
  const others = dice.several(1, 1, () => newLocal(scope, printableType({ ...scope, rank: first.rank })));
  const own = params.length === 1 ? [] : others;
  const args = argumentsFor({ ...beforeThis(scope, own), rank: first.rank }, first, new Map(), []);
  addConstructor(
    scope,
    owner,
    own.map((it) => it.type),
    first.cost,
  );
  return [main, declaration(java`${head}(${parameterList(own)}) {\nthis(${args});\n}`)];
}

/** A record's compact constructor, which changes a component. */
export function compactConstructor(scope: Scope, simpleName: string, given: Member[]): Code {
  const { name, result } = scope.dice.pick(given);
  const inner = beforeThis(scope, []);
  return declaration(
    java`public ${simpleName} {\nif (${exact(inner, BOOLEAN)}) ${name} = ${assignable(inner, result)};\n}`,
  );
}

export function toStringMethod({ enclosing: [owner], world }: Scope): Code {
  const shown = owner.members.filter((it) => it.kind === 'field' && isPrimitive(it.result)).slice(0, 3);
  const text = java`"c${world.next()}("${shown.map((it) => ` + ${it.name} + ";"`)} + ")"`;
  return declaration(java`@Override public String toString() {\nreturn ${expression(STRING, text)};\n}`);
}
