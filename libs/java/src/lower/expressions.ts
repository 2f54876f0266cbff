import { changedByMissing } from '../analyse/gather-effects';
import { isObject, isString, isUnknownType, type PrimitiveType, type Type } from '../model/types';
import type { Expr, ExprOf } from '../tree/tree';
import { someNode } from '../tree/walk';
import { lowerCall } from './calls';
import type { Context } from './context';
import * as js from './js';
import { arrow, binary, call, conditional, type Js, literal, member, sequence } from './js';
import { defaultOf } from './module';
import { nonNull } from './null-checks';
import { convertNumber, lowerBinary, lowerUnary, textOfPrimitive } from './numbers';
import { decided, guarded, lowerKnown, skippedValue, skipping } from './unknowns';
import { lowerAssignment, lowerElement, lowerField, lowerUndeclared } from './variables';

export function lowerExpression(context: Context, node: Expr): Js {
  const { module } = context;
  switch (node.kind) {
    case 'constant':
      return literal(node.value);
    case 'null':
      return js.NULL;
    case 'this':
      return js.THIS;
    case 'singleton':
      return module.singleton(node.class);
    case 'local':
      return context.nameOf(node.local);
    case 'field':
      return lowerField(context, node);
    case 'element':
      return lowerElement(context, node);
    case 'undeclared':
      return lowerUndeclared(context, node);
    case 'length':
      return guarded(context, [node.array], ([it]) =>
        member(
          nonNull(context, node.array, it, 'absent', () => 'Cannot read the array length'),
          'length',
        ),
      );
    case 'assign':
      return lowerAssignment(context, node);
    case 'allocate':
      return module.allocation(node.class);
    case 'call':
      return lowerCall(context, node);
    case 'token':
    case 'invoke':
      return context.holeOf?.(node.kind === 'token' ? [] : node.args.map((it) => context.lower(it))) as Js;
    case 'closure':
      return js.object(
        node.entries.map(({ field, value }) => [module.input.names.of(field), context.lower(value)]),
      );
    case 'newArray':
      return guarded(context, node.sizes, (sizes) =>
        sizes.length === 1
          ? module.operation('newArray', elementTypeOf(context, node.type), sizes[0])
          : module.operation('newArrays', elementTypeOf(context, node.type), js.array(sizes)),
      );
    case 'array':
      return module.support(
        'typed',
        js.array(node.elements.map((it) => context.lower(it))),
        elementTypeOf(context, node.type),
      );
    case 'classLiteral':
      return module.operation('classOf', module.typeNamed(node.of));
    case 'unary':
      return operator(context, [node.operand], ([it]) => lowerUnary(node, it));
    case 'binary':
      return operator(context, [node.left, node.right], ([a, b]) => lowerBinary(module, node, a, b));
    case 'convert':
      return lowerConversion(context, node);
    case 'same':
      return lowerIdentity(context, node);
    case 'concat':
      return lowerConcatenation(context, node);
    case 'logical':
    case 'conditional':
      return lowerChoice(context, node);
    case 'cast': {
      const { target, member: missing, site } = node;
      const operand = lowerTested(context, node);
      if (missing && site) return module.outside('cast', module.at(site), literal(missing.cause), operand);
      return isObject(target) || isUnknownType(target)
        ? operand
        : module.operation('cast', operand, module.typeNamed(target));
    }
    case 'instanceof':
      return lowerInstanceOf(context, node);
    case 'present':
      return nonNull(context, node.operand, context.lower(node.operand), 'absent');
    case 'let': {
      const value = context.lower(node.value);
      return sequence(
        node.local ? js.assign(context.nameOf(node.local), value) : value,
        context.lower(node.body),
      );
    }
    case 'lambda':
      return lowerLambda(context, node);
    case 'switchValue':
      return call(arrow([], context.nested(node.routine).body()));
    case 'missing':
      return lowerMissing(context, node);
    case 'doubt':
      return sequence(
        module.outside('call', module.at(node.site), literal(node.member.cause)),
        context.lower(node.operand),
      );
  }
}

function lowerTested(context: Context, node: ExprOf<'cast' | 'instanceof'>): Js {
  const { module } = context;
  const operand = context.lower(node.operand);
  const candidates = module.input.reach
    .possibleSubtypes(node)
    .map((it) => js.array([module.typeNamed(it.type), literal(it.gaps[0].name)]));
  const at = node.site ? module.at(node.site) : literal(module.input.entry);
  return candidates.length === 0 ? operand : module.outside('doubt', at, operand, ...candidates);
}

function elementTypeOf({ module }: Context, type: Type): Js {
  return module.typeNamed(type.kind === 'array' ? type.element : type);
}

/** An operator on unknown values still works out what its result probably is. */
function operator(context: Context, operands: readonly Expr[], build: (values: Js[]) => Js): Js {
  if (context.isJdk || !operands.some((it) => context.flow.mayBeUnknown(it)))
    return guarded(context, operands, build);
  const names = ['$a', '$b'].slice(0, operands.length).map((it) => js.id(it));
  return context.module.support(
    'apply',
    arrow(names, build(names)),
    ...operands.map((it) => context.lower(it)),
  );
}

function lowerConversion(context: Context, { operand, type }: ExprOf<'convert'>): Js {
  const { module } = context;
  if (type.kind !== 'primitive') return context.lower(operand);
  if (isUnknownType(operand.type))
    return module.support('primitive', context.lower(operand), defaultOf(type));
  const from = operand.type as PrimitiveType;
  const changesNothing = convertNumber(module, js.NULL, from, type) === js.NULL;
  return changesNothing
    ? context.lower(operand)
    : operator(context, [operand], ([it]) => convertNumber(module, it, from, type));
}

function lowerIdentity(context: Context, { left, right, remark }: ExprOf<'same'>): Js {
  const { module, flow } = context;
  const [a, b] = [left, right].map((it) => context.lower(it));
  if (!context.isJdk) {
    if (flow.mayLackIdentity(left) || flow.mayLackIdentity(right)) return module.support('same', a, b);
    return module.input.isLaunched && remark?.code === 'string-identity'
      ? module.support('sameString', a, b, js.id('jj_host'), module.at(remark.site))
      : binary(a, '===', b);
  }
  // Missing code is taken not to know the JDK's object that is asking.
  const checked = (value: Js, node: Expr, other: Expr): Js =>
    flow.mayLackIdentity(node) && other.kind !== 'this' ? module.support('identified', value) : value;
  return binary(checked(a, left, right), '===', checked(b, right, left));
}

/** Engines parse a long sum by recursion. */
const MOST_TERMS = 50;

function lowerConcatenation(context: Context, { parts }: ExprOf<'concat'>): Js {
  const { module, flow } = context;
  const texts = parts.map((part) => {
    const value = context.lower(part);
    if (!flow.mayBeUnknown(part)) return textOfPrimitive(module, value, part.type) ?? value;
    const text = textOfPrimitive(module, js.id('$a'), part.type);
    return text ? module.support('apply', arrow([js.id('$a')], text), value) : value;
  });
  if (parts.length > MOST_TERMS || parts.some((it) => flow.mayBeUnknown(it)))
    return module.support('join', ...texts);
  // A String may be null, and then JavaScript would add numbers.
  const isText = parts.slice(0, 2).some((it) => it.kind === 'constant' && isString(it.type));
  return [...(isText ? [] : [literal('')]), ...texts].reduce((left, right) => binary(left, '+', right));
}

function lowerChoice(context: Context, node: ExprOf<'logical' | 'conditional'>): Js {
  const { module, flow } = context;
  const test = node.kind === 'logical' ? node.left : node.test;
  const build = (value: Js): Js =>
    node.kind === 'logical'
      ? js.logical(value, node.operator, context.lower(node.right))
      : conditional(value, context.lower(node.whenTrue), context.lower(node.whenFalse));
  const plan = flow.plans.get(node);
  if (!plan) return build(lowerKnown(context, test));
  if (plan.steers) return build(decided(context, test, node.site, plan));
  if (node.kind === 'logical' && module.input.effects.onlyReads(node.right))
    return module.support(
      'logical',
      literal(node.operator === '||'),
      context.lower(test),
      arrow([], context.lower(node.right)),
    );
  return guarded(context, [test], ([it]) => build(it), {
    otherwise: (unknown) =>
      skippedValue(context, (it) => skipping(context, plan, it, node.site, 'This'), unknown),
  });
}

function lowerInstanceOf(context: Context, node: ExprOf<'instanceof'>): Js {
  const { module, flow } = context;
  const { operand, target, binding, member: missing, site } = node;
  const tested = lowerTested(context, node);
  const value = binding ? js.assign(context.nameOf(binding), tested) : tested;
  if (target.kind === 'unknown')
    return module.outside('isInstance', module.at(site), literal(missing?.cause ?? ''), value);
  const test = (it: Js): Js => {
    if (isString(target)) return binary(js.unary('typeof', it), '===', literal('string'));
    const isAny = isObject(target) || (target.kind === 'class' && target.class.isForeign);
    return isAny ? binary(it, '!==', js.NULL) : module.support('is', it, module.typeNamed(target));
  };
  if (!flow.mayBeUnknown(operand) && module.input.reach.possibleSubtypes(node).length === 0)
    return test(value);
  return context.isJdk
    ? test(module.support('known', value))
    : module.support('apply', arrow([js.id('$a')], test(js.id('$a'))), value);
}

function lowerLambda(context: Context, node: ExprOf<'lambda'>): Js {
  const { module } = context;
  const inner = context.nested(node.routine);
  // javac makes a static method of one that needs no instance, and calling that fails if the class's initialiser has.
  const { owner, body: statements } = node.routine;
  const isStatic =
    module.input.reach.initialisationOf(owner) &&
    !node.isReference &&
    !someNode(statements, (it) => it.kind === 'this');
  const first = isStatic ? [js.evaluate(module.initialised(owner))] : [];
  const body = arrow(
    node.routine.parameters.map((it) => inner.nameOf(it)),
    [...first, ...inner.body()],
  );
  const lambda = module.support(
    'lambda',
    module.classNamed(node.class),
    literal(module.input.names.of(node.method)),
    body,
  );
  return inner.pinned.size === 0 ? lambda : call(arrow([...inner.pinned], lambda), ...inner.pinned);
}

function lowerMissing(context: Context, node: ExprOf<'missing'>): Js {
  const { module } = context;
  const { member: missing, operands, form, site } = node;
  const build = (values: Js[]): Js => {
    if (!missing) return module.support('derive', ...values);
    const receiver = form === 'new' || form === 'method' ? [] : [js.NULL];
    const head = [module.at(site), literal(missing.cause), ...(values.length > 0 ? receiver : [])];
    return module.outside(form === 'new' ? 'create' : 'call', ...head, ...values);
  };
  // The JDK lacks something only where a source has replaced one of its classes.
  if (context.isJdk) return module.support('known', build(operands.map((it) => context.lower(it))));
  if (!changedByMissing(node)) return build(operands.map((it) => context.lower(it)));
  return context.once(operands, (values) =>
    skippedValue(context, (it) => [module.support('taint', values[0], it)], build(values)),
  );
}
