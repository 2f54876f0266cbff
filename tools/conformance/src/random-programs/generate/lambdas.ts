import { type Code, commas, java } from './code';
import { boxed, jdkType } from './jdk';
import { usableClasses } from './pick-types';
import {
  block,
  capturing,
  deeper,
  effect,
  exact,
  newLocal,
  pickIfAny,
  type Scope,
  withLocals,
} from './scope';
import {
  bindingsOf,
  isOpaque,
  isPrimitive,
  isSubtype,
  type Member,
  same,
  signatureOf,
  type Type,
  typeOf,
  VOID,
} from './types';
import { constructorsOf, uses } from './uses';

interface Reference {
  params: Type[];
  result: Type;
  write: () => Code;
}

/** The result, the reference and the parameters. */
const JDK_REFERENCES = [
  'int String::length String',
  'String String::trim String',
  'boolean String::isEmpty String',
  'String String::valueOf int',
  'String Object::toString Object',
  'boolean Objects::nonNull Object',
  'int Integer::sum int int',
  'int Math::max int int',
  'int Math::abs int',
  'int Number::intValue Number',
  'double Number::doubleValue Number',
  'int CharSequence::length CharSequence',
  'boolean "ab"::equals Object',
  'StringBuilder StringBuilder::new',
  'StringBuilder StringBuilder::new String',
  'int[] int[]::clone int[]',
  'void System.out::println Object',
].map((line): Reference => {
  const [result, text, ...params] = line.split(' ');
  return { params: params.map(jdkType), result: jdkType(result), write: () => text };
});

function references(scope: Scope): Reference[] {
  const isPlain = ({ kind, variables, owner }: Member): boolean =>
    kind !== 'field' && variables.length === 0 && !owner.outer;
  const methods = uses(scope, true).flatMap(({ member, bindings, receiver }): Reference[] => {
    const { owner, name, isStatic } = member;
    if (!isPlain(member) || receiver === '' || (!receiver && !isStatic && owner.variables.length > 0))
      return [];
    const [result, ...params] = signatureOf(member, bindings);
    if (isStatic) return [{ params, result, write: () => `${owner.name}::${name}` }];
    if (receiver) return [{ params, result, write: () => `${receiver}::${name}` }];
    return [
      { params, result, write: () => java`${exact(scope, typeOf(owner))}::${name}` },
      { params: [typeOf(owner), ...params], result, write: () => `${owner.name}::${name}` },
    ];
  });
  const constructors = usableClasses(scope)
    .filter((it) => !it.isAbstract && it.variables.length === 0)
    .flatMap((it) => constructorsOf(scope, it).filter(isPlain))
    .map(({ params, result }) => ({ params, result, write: () => `${result.text}::new` }));
  return [...methods, ...constructors, ...JDK_REFERENCES];
}

const canPass = (from: Type, to: Type): boolean =>
  isOpaque(from) ? same(from, to) : isSubtype(from, to) || same(boxed(from), boxed(to));

function reference(scope: Scope, params: Type[], result: Type): Code | undefined {
  const fitting = references(scope).filter(
    (it) =>
      it.params.length === params.length &&
      params.every((param, i) => canPass(param, it.params[i])) &&
      (result === VOID || same(boxed(it.result), boxed(result))),
  );
  return pickIfAny(scope, fitting)?.write();
}

/** A lambda or a method reference, which needs this type as its target. */
export function lambda(scope: Scope, type: Type, value: (scope: Scope, type: Type) => Code): Code {
  const { dice } = scope;
  const [method] = type.of!.members;
  const [result, ...types] = signatureOf(method, bindingsOf(type));
  const referred = dice.percent(50) ? reference(deeper(scope), types, result) : undefined;
  if (referred) return referred;

  const params = types.map((it) => newLocal(scope, it, isPrimitive(it) ? 25 : 0));
  const style = dice.pick(['typed', 'var', 'bare', 'bare', 'bare']);
  const names = commas(
    params.map(({ name, type }) => ({ typed: `${type.text} ${name}`, var: `var ${name}` })[style] ?? name),
  );
  const head = style === 'bare' && params.length === 1 ? names : java`(${names})`;
  const inner = withLocals(
    { ...capturing(scope), depth: scope.depth < -1 ? scope.depth : Math.max(scope.depth, 1) },
    ...params,
  );
  const isShort = scope.nesting <= 0 || dice.percent(65);
  const shallow = {
    ...inner,
    nesting: inner.nesting - 1,
    depth: scope.nesting < 0 ? scope.depth - 1 : inner.depth,
  };
  if (result === VOID)
    return java`${head} -> ${isShort ? effect(shallow) : java`{\n${block({ ...inner, result })}}`}`;
  if (isShort) return java`${head} -> ${value(shallow, result)}`;
  return java`${head} -> {\n${block({ ...inner, result }, (end) => java`return ${value(end, result)};\n`)}}`;
}
