import { resolveType } from '../model/type-scope';
import {
  BOOLEAN,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  isString,
  isSubtype,
  LONG,
  nameOfType,
  NULL,
  type Type,
} from '../model/types';
import type { Expression, ExpressionOf } from '../syntax/ast';
import { floatingOf, integerOf, textOf } from '../syntax/literals';
import { translateAssignment, translateStep } from './assignments';
import { callStatic, translateCall } from './calls';
import { cast, convert, isInstance, toPrimitive } from './conversions';
import { createArray, translateArrayInitialiser, translateNew } from './creation';
import { translateFunction } from './lambdas';
import { liftAll, unknownValue } from './lifting';
import { receiverOf, variableOf } from './names';
import { binary, concatenate, unary } from './operators';
import { resultTypeOf } from './result-type';
import type { Scope } from './scope';
import { translateSwitchValue } from './switches';
import { derived, nested, operand, Untranslatable, type Value } from './value';
import { instanceOf, read } from './variables';

export function translate(scope: Scope, node: Expression, expected?: Type): Value {
  const { program } = scope;
  return nested(
    program,
    () => program.answerFor(scope, node)?.() ?? translateKind(scope, node, expected),
    ({ message, setting }) => {
      program.warn(scope, node, message, setting);
      return unknownValue(scope, scope.textOf(node).slice(0, 60));
    },
  );
}

function translateKind(scope: Scope, node: Expression, expected: Type | undefined): Value {
  switch (node.kind) {
    case 'literal':
      return translateLiteral(scope, node);
    case 'name':
    case 'field':
    case 'index':
      return read(scope, variableOf(scope, node));
    case 'this':
    case 'super':
      return translateThis(scope, node);
    case 'call':
      return translateCall(scope, node, expected);
    case 'new':
      return translateNew(scope, node, expected);
    case 'newArray': {
      const type = resolveType(node.type, scope);
      return node.initialiser
        ? translate(scope, node.initialiser, type)
        : createArray(
            scope,
            type,
            node.sizes.map((it) => translate(scope, it)),
          );
    }
    case 'arrayInitialiser':
      return translateArrayInitialiser(scope, node.elements, expected);
    case 'unary':
      return unary(scope, node.operator, translate(scope, node.operand));
    case 'step':
      return translateStep(scope, node);
    case 'binary':
      return translateBinary(scope, node);
    case 'assign':
      return translateAssignment(scope, node);
    case 'conditional':
      return translateConditional(scope, node, expected);
    case 'cast': {
      const type = resolveType(node.type, scope);
      const isFunction = node.operand.kind === 'lambda' || node.operand.kind === 'reference';
      return cast(scope, translate(scope, node.operand, isFunction ? type : undefined), type);
    }
    case 'instanceof':
      return translateInstanceOf(scope, node);
    case 'lambda':
    case 'reference':
      return translateFunction(scope, node, expected);
    case 'classLiteral':
      return classLiteral(scope, resolveType(node.type, scope));
    case 'switchValue':
      return translateSwitchValue(scope, node, expected);
  }
}

function translateLiteral(scope: Scope, { type, text }: ExpressionOf<'literal'>): Value {
  const constant = (code: string, of: Type): Value => ({
    code,
    type: of,
    from: [],
    isConstant: true,
    isLoose: code.startsWith('-'),
  });
  switch (type) {
    case 'integer':
      // 2147483648 can only follow a minus sign, and is left for that to bring into range.
      if (/^[1-9]/.test(text))
        return /l$/i.test(text) ? constant(`${integerOf(text)}n`, LONG) : constant(`${integerOf(text)}`, INT);
      if (/l$/i.test(text)) return constant(`${BigInt.asIntN(64, integerOf(text))}n`, LONG);
      return constant(`${BigInt.asIntN(32, integerOf(text))}`, INT);
    case 'floating':
      return /f$/i.test(text)
        ? constant(`${Math.fround(floatingOf(text))}`, FLOAT)
        : constant(`${floatingOf(text)}`, DOUBLE);
    case 'character':
      return constant(`${textOf(text).charCodeAt(0)}`, CHAR);
    case 'string':
      return constant(scope.program.quote(textOf(text)), scope.unit.table.string);
    case 'boolean':
      return constant(text, BOOLEAN);
    case 'null':
      return { code: 'null', type: NULL, from: [] };
  }
}

function translateThis(scope: Scope, { kind, qualifier }: ExpressionOf<'this' | 'super'>): Value {
  const named = qualifier && receiverOf(scope, qualifier);
  if (named && !('class' in named)) throw new Untranslatable(`A class must stand before .${kind}`);
  if (kind === 'super' && named?.class.isInterface)
    return { code: 'this', type: named.class.rawType, from: [] };
  const owner = named?.class ?? scope.frame.owner;
  const self = instanceOf(scope, owner);
  return kind === 'this' ? self : { ...self, type: owner.supertypes[0] };
}

/** A long chain of `+` leans to the left, and is taken in one go. */
function translateBinary(scope: Scope, node: ExpressionOf<'binary'>): Value {
  const chain = [node];
  for (let { left } = node; left.kind === 'binary'; { left } = left) chain.push(left);
  chain.reverse();
  let parts = [translate(scope, chain[0].left)];
  const joined = (): Value => (parts.length > 1 ? concatenate(scope, parts) : parts[0]);
  for (const link of chain) {
    const { operator } = link;
    const right = translate(scope, link.right);
    const comparesStrings =
      /^[=!]=$/.test(operator) && isString(right.type) && (parts.length > 1 || isString(parts[0].type));
    if (comparesStrings && ![...parts, right].every((it) => it.isConstant))
      scope.program.warnOfStringIdentity(scope, link);
    if (operator === '+' && (parts.length > 1 || isString(parts[0].type) || isString(right.type)))
      parts.push(right);
    else parts = [binary(scope, operator, joined(), right)];
  }
  return joined();
}

function translateConditional(
  scope: Scope,
  node: ExpressionOf<'conditional'>,
  expected: Type | undefined,
): Value {
  let test = toPrimitive(scope, translate(scope, node.test), BOOLEAN);
  const results = [node.whenTrue, node.whenFalse].map((it) => translate(scope, it, expected));
  const type = resultTypeOf(scope, results);
  const [whenTrue, whenFalse] = results.map((it) =>
    convert(scope, it, type, expected && isSubtype(type, expected) ? expected : type),
  );
  if (scope.mayBeUnknown(test) && scope.program.effects.effectsOf([node.whenTrue, node.whenFalse]).steers) {
    const guess = scope.program.effects.effectsOf(node.whenFalse).throws;
    const code = `${scope.program.outside}.decide(${test.code}, ${scope.program.steeringAt(scope, node.test, test)}, ${guess})`;
    test = { code, type: BOOLEAN, from: [] };
  }
  return liftAll(scope, [test], ([it]) =>
    derived(
      `${operand(it)} ? ${operand(whenTrue)} : ${operand(whenFalse)}`,
      type,
      [it, whenTrue, whenFalse],
      true,
    ),
  );
}

/** The variable of a pattern is declared before the statement, and stays visible to the end of the block. */
function translateInstanceOf(scope: Scope, node: ExpressionOf<'instanceof'>): Value {
  const value = translate(scope, node.operand);
  const type = resolveType(node.type, scope);
  if (!node.binding) return isInstance(scope, value, type);
  const { jsName } = scope.declare(node.binding.name, type, scope.slotsAt(node.binding), true);
  scope.pass(convert(scope, value, type, scope.unit.table.object), scope.slotsAt(node.binding));
  scope.frame.hoisted.push(`let ${jsName};`);
  return isInstance(scope, { ...value, code: `${jsName} = ${value.code}`, isLoose: true }, type);
}

function classLiteral(scope: Scope, type: Type): Value {
  if (type.kind !== 'class') return unknownValue(scope, `${nameOfType(type)}.class`);
  const { table } = scope.unit;
  const constructor = { code: scope.program.linker.classNamed(type.class), type: table.object, from: [] };
  const literal = callStatic(scope, table.jdk('java.lang.Class'), 'of', [constructor]);
  return { ...literal, type: { kind: 'class', class: table.jdk('java.lang.Class'), args: [type] } };
}
