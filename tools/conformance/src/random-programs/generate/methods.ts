import { angled, type Code, commas, declaration, java, statement } from './code';
import { assignable } from './conversions';
import { jdkType } from './jdk';
import { anyType, declaredType, printableType, subtypeOf, typeVariable, withBound } from './pick-types';
import { reportStatement } from './report';
import { block, type Local, newLocal, type Scope, withLocals, type World } from './scope';
import {
  arrayOf,
  type Bindings,
  bindingsOf,
  type Class,
  inherits,
  isOpaque,
  isPrimitive,
  isReifiable,
  type Member,
  newMember,
  signatureOf,
  substitute,
  supertypes,
  type Type,
  typeOf,
  variable,
  VOID,
} from './types';

/** The scope of a member of the innermost class. */
export function memberScope(scope: Scope, isStatic = false): Scope {
  const fresh = { ...scope, spent: { cost: 0 }, repeats: 1 };
  return isStatic ? { ...fresh, selves: [], variables: [], locals: [], localClasses: [] } : fresh;
}

export function modifiers({ access, isStatic, isFinal }: Member): string {
  return [access, isStatic && 'static', isFinal && 'final']
    .filter(Boolean)
    .map((it) => `${it} `)
    .join('');
}

export function randomAccess({ dice, enclosing: [owner] }: Scope): Member['access'] {
  return owner.kind === 'interface' || dice.percent(70)
    ? 'public'
    : dice.pick(['private', 'private', 'protected', ''] as const);
}

export function parameterList(params: Local[], isVarargs = false): Code {
  const isDotted = (i: number): boolean => isVarargs && i === params.length - 1;
  return commas(
    params.map(({ type, name }, i) => `${isDotted(i) ? `${type.args[0].text}...` : type.text} ${name}`),
  );
}

/** `inherited` is what stands before the dot in a call of the method that this one overrides. */
function writeMethod(outer: Scope, member: Member, inherited?: string): Code {
  const { owner, name, result, variables, isAbstract, isStatic, access } = member;
  const { dice, world } = outer;
  const params = member.params.map((it) => newLocal(outer, it, isOpaque(it) ? 0 : 30));
  const isDefault = owner.kind === 'interface' && !isStatic && access === 'public';
  const kind = isAbstract ? 'abstract ' : isDefault ? 'default ' : '';
  const generic = variables.length > 0 ? java`${angled(variables.map(withBound))} ` : '';
  const head = java`${modifiers(member)}${kind}${generic}${result} ${name}(${parameterList(params, member.isVarargs)})`;
  if (isAbstract) return java`${head};`;

  const base = withLocals(memberScope(outer, isStatic), ...params);
  const scope = { ...base, variables: [...base.variables, ...variables], rank: member.rank, result };
  const ending = (end: Scope): Code => (result === VOID ? '' : java`return ${assignable(end, result)};\n`);
  const upCall = java`${inherited ?? ''}.${name}(${commas(params.map((it) => it.name))})`;
  const up = inherited && dice.percent(60) ? reportStatement(scope, { code: upCall, type: result }) : '';
  const trace = dice.percent(70) ? statement(`System.out.println("#${world.next()} in ${name}");`) : '';
  const body =
    scope.nesting > 0 && dice.percent(70) ? block(scope, ending) : ending({ ...scope, nesting: 0 });
  member.cost += scope.spent.cost;
  return java`${head} {\n${trace}${up}${body}}`;
}

/** Arguments pin down each type variable: one has its type, or a function gives it. */
function genericSignature(scope: Scope): Pick<Member, 'variables' | 'params' | 'result'> {
  const { dice } = scope;
  const variables = dice.several(1, 2, () => typeVariable(scope));
  const [first, second] = variables;
  const of = (text: string): Type =>
    substitute(
      jdkType(text),
      new Map([
        [jdkType('T'), first],
        [jdkType('R'), second],
      ]),
    );
  const more = second
    ? ['R', 'Function<T,R>']
    : ['T', 'List<T>', 'List<+T>', 'Supplier<T>', 'UnaryOperator<T>', 'int'];
  const params = [first, of(dice.pick(more))];
  const results =
    params[1] === second ? ['R', 'List<R>'] : ['T', 'T', 'List<T>', 'Optional<T>', 'Supplier<T>'];
  return { variables, params, result: of(dice.pick(results)) };
}

export function newMethod(outer: Scope, traits: Partial<Member> = {}): Code {
  const {
    dice,
    world,
    enclosing: [owner],
  } = outer;
  const scope = memberScope(outer, traits.isStatic);
  const own = (make: (scope: Scope) => Type): Type =>
    scope.variables.length > 0 && dice.percent(45) ? dice.pick(scope.variables) : make(scope);
  const params = dice.several(0, 2, () => own(owner.isFunctional ? printableType : declaredType));
  const rest = printableType(scope);
  const isVarargs = isReifiable(rest) && !owner.isFunctional && dice.percent(15);
  const plain = { params: isVarargs ? [...params, arrayOf(rest)] : params, isVarargs };
  const signature = !owner.isFunctional && dice.percent(20) ? genericSignature(scope) : plain;
  const result = dice.percent(15) ? VOID : own(anyType);
  // Enum has a final method `name`.
  const name = owner.kind === 'enum' ? `m${world.next()}` : world.name('method', 'm');
  const access = traits.isAbstract ? 'public' : randomAccess(scope);
  const member = newMember(owner, name, result, {
    access,
    rank: Math.min(world.next(), outer.rank),
    cost: 5,
    ...signature,
    ...traits,
  });
  const code = writeMethod(outer, member);
  owner.members.push(member);
  return declaration(code, name);
}

/** A method that copies its object, if the class is Cloneable. */
export function copyMethod({ world, rank, enclosing: [owner] }: Scope): Code {
  const [name, result] = [`copy${world.next()}`, typeOf(owner)];
  owner.members.push(newMember(owner, name, result, { rank: Math.min(world.next(), rank) }));
  const body = java`try {\nreturn (${result}) super.clone();\n} catch (CloneNotSupportedException e) {\nreturn this;\n}`;
  return declaration(java`public ${result} ${name}() {\n${body}\n}`, name);
}

/** The method as a subclass sees it. Its type variables are new, so that none shadows one of the code around. */
function adapted(world: World, method: Member, bindings: Bindings): Member {
  const variables = method.variables.map((old) => {
    const made = variable(`T${world.next()}`);
    bindings.set(old, made);
    made.bound = substitute(old.bound!, bindings);
    return made;
  });
  const [result, ...params] = signatureOf(method, bindings);
  return { ...method, variables, result, params };
}

/** For each name, the inherited declarations that no other one overrides. That of a class comes first. */
function inheritedMethods(world: World, owner: Class): Member[][] {
  const byName = new Map<string, Member[]>();
  for (const base of new Map(
    supertypes(typeOf(owner))
      .slice(1)
      .map((it) => [it.of, it]),
  ).values()) {
    for (const it of base.of!.members) {
      if (it.kind !== 'method' || (it.owner.kind === 'interface' && (it.isStatic || it.access === 'private')))
        continue;
      byName.set(it.name, [...(byName.get(it.name) ?? []), adapted(world, it, bindingsOf(base))]);
    }
  }
  return [...byName.values()].map((all) =>
    all
      .filter((it) => !all.some((other) => other !== it && inherits(other.owner, it.owner)))
      .sort((a, b) => Number(a.owner.kind === 'interface') - Number(b.owner.kind === 'interface')),
  );
}

/** The overrides that the class needs, and some more. One of a private or static method only looks like an override. */
export function overrides(scope: Scope, percent: number): Code[] {
  const {
    dice,
    enclosing: [owner],
  } = scope;
  return inheritedMethods(scope.world, owner).flatMap(([base, ...rivals]) => {
    const isSettled = base.owner.kind !== 'interface' || rivals.length === 0;
    const isNeeded = !isSettled || (base.isAbstract && !owner.isAbstract);
    if (!isNeeded && (!dice.percent(percent) || (base.isStatic && !owner.name))) return [];
    const canNarrow =
      owner.kind === 'class' && !isPrimitive(base.result) && !isOpaque(base.result) && dice.percent(40);
    const result = canNarrow
      ? subtypeOf({ ...memberScope(scope, true), rank: base.rank }, base.result)
      : base.result;
    const member = { ...base, owner, result, isAbstract: false };
    const isCallable = !base.isAbstract && !base.isStatic && ['public', 'protected'].includes(base.access);
    const isDirect = owner.supers.some((it) => it.of === base.owner);
    const inherited =
      base.owner.kind !== 'interface' ? 'super' : isDirect ? `${base.owner.name}.super` : undefined;
    const code = writeMethod(scope, member, isCallable ? inherited : undefined);
    owner.members.push(member);
    return [declaration(code)];
  });
}
