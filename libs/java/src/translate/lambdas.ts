import { functionalMethodOf, methodsNamed } from '../model/overriding';
import { resolveType } from '../model/type-scope';
import { bindingsOf, erasure, substitute, type Type, viewAs, VOID } from '../model/types';
import type { ExpressionOf, TypeSyntax } from '../syntax/ast';
import { parameterSlot, resultSlot, type Slot } from '../unknown/flow';
import { bindCall, type FunctionSyntax } from './arguments';
import { callNamed } from './calls';
import { checkcast, erased } from './checkcast';
import { box, convert } from './conversions';
import { create, createArray } from './creation';
import { once, unknownValue } from './lifting';
import { asExpression, receiverOf } from './names';
import type { CallContext, Frame, Scope } from './scope';
import { translateBlock } from './blocks';
import { braced, Untranslatable, type Value } from './value';

/** A lambda or a method reference, as an instance of the functional interface `target`. */
export function translateFunction(
  scope: Scope,
  node: FunctionSyntax,
  target: Type | undefined,
  { inference, inputs = [], certain = (type) => type }: CallContext = {},
): Value {
  const settled = (type: Type): Type => inference?.apply(type) ?? type;
  const wanted = target && erasure(inference && target.kind === 'variable' ? settled(target) : target);
  if (wanted?.kind === 'unknown') return unknownValue(scope, wanted.name, [], wanted);
  const method = wanted && functionalMethodOf(wanted);
  const view = method && viewAs(wanted, method.owner);
  if (!view || wanted?.kind !== 'class')
    throw new Untranslatable('A lambda or method reference needs a functional interface here');
  const declaredTypes = method.parameterTypes.map((it) => substitute(it, bindingsOf(view)));
  const declaredResult = substitute(method.resultType, bindingsOf(view));

  // Explicit types, and the class in `Class::method`, settle variables that nothing else has.
  const explicit =
    node.kind === 'lambda' ? node.parameters.map((it) => it.type) : [unboundReceiverOf(scope, node)];
  explicit.forEach((syntax, i) => {
    if (syntax && declaredTypes[i] && inference?.isOpen(declaredTypes[i]))
      inference.learn(declaredTypes[i], resolveType(syntax, scope));
  });

  const resultIsOpen = inference?.isOpen(declaredResult);
  const frame: Frame = {
    ...scope.frame,
    body: node.kind === 'lambda' ? node.body : undefined,
    resultType: resultIsOpen ? scope.unit.table.object : settled(declaredResult),
    hoisted: [],
    leave(inner, valueOf) {
      if (!valueOf) return 'return;';
      const value = valueOf(resultIsOpen ? undefined : settled(declaredResult));
      if (declaredResult === VOID) return `${value.code};`;
      if (resultIsOpen || declaredResult.kind !== 'variable') inference?.learn(declaredResult, value.type);
      const result = resultIsOpen
        ? box(inner, value)
        : convert(inner, value, settled(declaredResult), certain(declaredResult));
      inner.pass(result, [resultSlot(method)]);
      return `return ${result.code};`;
    },
  };
  const inner = scope.nested(frame);
  const { linker } = scope.program;
  const instance = (parameters: string[], lines: string[]): Value => {
    const arrow = `(${parameters.join(', ')}) => ${braced([...frame.hoisted, ...lines])}`;
    const code = `$.lambda(${linker.instantiate(wanted.class)}, '${linker.methodNamed(method, 'virtual')}', ${arrow})`;
    return { code, type: settled(wanted), from: [] };
  };
  // Callers in the user's code pass their arguments through the slots of the interface's method.
  const slotsAt = (i: number): Slot[] => [...inputs, parameterSlot(method, i)];

  if (node.kind === 'lambda') {
    const casts: string[] = [];
    const names = node.parameters.map(({ name, type }, i) => {
      const written =
        type && !(type.kind === 'named' && type.names[0] === 'var') ? resolveType(type, scope) : undefined;
      const { jsName } = inner.declare(name, written ?? settled(declaredTypes[i]), slotsAt(i));
      const given = { code: jsName, type: method.parameterTypes[i], from: [] };
      const checked = checkcast(inner, given, written ?? certain(declaredTypes[i]));
      if (checked !== given) casts.push(`${checked.code};`);
      return jsName;
    });
    const { body } = node;
    const lines =
      body.kind === 'block'
        ? translateBlock(inner, body.statements)
        : [frame.leave(inner, (it) => inner.translate(body, it))];
    return instance(names, [...casts, ...lines]);
  }
  const args = declaredTypes.map((type, i) =>
    erased(
      { code: scope.program.temporary(''), type: settled(type), from: slotsAt(i) },
      method.parameterTypes[i],
    ),
  );
  return referTo(inner, node, args, (call) =>
    instance(
      args.map((it) => it.code),
      [frame.leave(inner, call)],
    ),
  );
}

function unboundReceiverOf(
  scope: Scope,
  { target, name }: ExpressionOf<'reference'>,
): TypeSyntax | undefined {
  if (target.kind !== 'named') return undefined;
  const type = scope.findLocal(target.names[0]) ? undefined : resolveType(target, scope);
  const methods = type?.kind === 'class' ? methodsNamed(type.class, name) : [];
  return methods.some((it) => !it.isStatic) ? target : undefined;
}

type Wrap = (call: (expected: Type | undefined) => Value) => Value;

function referTo(scope: Scope, node: ExpressionOf<'reference'>, args: Value[], wrap: Wrap): Value {
  const { target, name } = node;
  if (target.kind === 'array' || target.kind === 'primitive' || target.kind === 'wildcard') {
    const type = resolveType(target, scope);
    return wrap(() =>
      name === 'new'
        ? createArray(scope, type, args)
        : callNamed(scope, node, type, name, args.slice(1), { receiver: args[0] }),
    );
  }
  const before = receiverOf(scope, target.kind === 'named' ? asExpression(target) : target);
  if ('path' in before) return wrap(() => unknownValue(scope, `${before.path.join('.')}.${name}()`));
  if ('value' in before) {
    const isSuper = target.kind === 'super';
    return once(scope, [checkcast(scope, before.value)], ([receiver]) =>
      wrap((expected) => callNamed(scope, node, receiver.type, name, args, { receiver, expected }, isSuper)),
    );
  }
  const type = before.class.rawType;
  if (name === 'new')
    return wrap((expected) => create(scope, node, { type, args, isDiamond: true, expected }));
  const statics = methodsNamed(before.class, name).filter((it) => it.isStatic);
  if (args.length === 0 || bindCall(scope, statics, args, {}))
    return wrap((expected) => callNamed(scope, node, type, name, args, { expected }));
  const receiver = viewAs(args[0].type, before.class) ? args[0] : convert(scope, args[0], type);
  return wrap((expected) =>
    callNamed(scope, node, receiver.type, name, args.slice(1), { receiver, expected }),
  );
}
