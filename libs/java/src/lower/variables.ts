import { erasure, nameOfType, primitiveOf } from '../model/types';
import type { Expr, ExprOf } from '../tree/tree';
import type { Context } from './context';
import { arrow, assign, binary, index, type Js, literal, member, sequence } from './js';
import { nonNull } from './null-checks';
import { fillTemplate, parseTemplate } from './templates';
import { guarded } from './unknowns';

/** The field itself, given the value of its target. */
function fieldAt(
  context: Context,
  node: ExprOf<'field'>,
  holder: Js | undefined,
  verb: 'read' | 'assign',
): Js {
  const { module } = context;
  const { field, target } = node;
  const action = (): string => `Cannot ${verb} field "${field.name}"`;
  const object =
    target && holder && nonNull(context, target, holder, verb === 'read' ? 'absent' : 'noObject', action);
  if (field.template !== undefined) return fillTemplate(parseTemplate(field.template), [object]);
  return member(object ?? context.staticsOf(field.owner), module.input.names.of(field));
}

export function lowerField(context: Context, node: ExprOf<'field'>): Js {
  return guarded(context, node.target ? [node.target] : [], ([holder]) =>
    fieldAt(context, node, holder, 'read'),
  );
}

function checkedArray(context: Context, node: ExprOf<'element'>, array: Js, verb: string): Js {
  const { type } = node;
  const kind =
    type.kind !== 'primitive'
      ? 'object'
      : ['byte', 'boolean'].includes(type.name)
        ? 'byte/boolean'
        : nameOfType(type);
  return nonNull(context, node.array, array, 'noObject', () => `Cannot ${verb} ${kind} array`);
}

/** Whatever the types claim, the key is an integer. Any other could name `constructor`, and so lead to `Function`. */
function elementAt(node: ExprOf<'element'>, array: Js, position: Js): Js {
  return index(array, node.index.kind === 'constant' ? position : binary(position, '|', literal(0)));
}

export function lowerElement(context: Context, node: ExprOf<'element'>): Js {
  return guarded(context, [node.array, node.index], ([array, position]) =>
    context.isTrusted
      ? elementAt(node, array, position)
      : context.module.operation('get', checkedArray(context, node, array, 'load from'), position),
  );
}

function holderOf(context: Context, { target }: ExprOf<'undeclared'>): Js {
  return target ? context.lower(target) : member(context.module.global('$outside'), 'root');
}

export function lowerUndeclared(context: Context, node: ExprOf<'undeclared'>): Js {
  const { module } = context;
  return module.outside(
    'get',
    module.at(node.site),
    literal(node.member.cause),
    holderOf(context, node),
    literal(node.name),
  );
}

function assignElement(context: Context, target: ExprOf<'element'>, value: Expr): Js {
  const { module } = context;
  const type = erasure(target.type);
  const isExact =
    type.kind === 'primitive' ||
    (type.kind === 'class' && type.class.declaration.modifiers.keywords.includes('final'));
  const build = ([array, position, it]: Js[]): Js =>
    context.isTrusted
      ? assign(elementAt(target, array, position), it)
      : module.operation(
          isExact ? 'set' : 'store',
          checkedArray(context, target, array, 'store to'),
          position,
          it,
        );
  return guarded(context, [target.array, target.index, value], build, {
    needs: (i) => i < 2,
    // Any element may be the one.
    otherwise: (unknown, [array, , it]) => sequence(module.support('taint', array, unknown), it),
  });
}

function assignField(context: Context, { value, site }: ExprOf<'assign'>, target: ExprOf<'field'>): Js {
  const { module, flow } = context;
  const { field } = target;
  const isVital = field.template !== undefined && flow.mayBeUnknown(value);
  // A class is initialised after the value is worked out.
  const initialises =
    field.isStatic &&
    field.owner !== context.initialisedClass &&
    module.input.reach.initialisationOf(field.owner) !== undefined;
  const build = (values: Js[]): Js => {
    const [holder, it] = target.target ? values : [undefined, ...values];
    const fallback = (): Js => arrow([], fieldAt(context, target, holder, 'read'));
    const stored = isVital
      ? module.outside(
          'orElse',
          it as Js,
          module.at(site),
          fallback(),
          literal('The assignment was skipped.'),
        )
      : it;
    return assign(fieldAt(context, target, holder, 'assign'), stored as Js);
  };
  return guarded(context, target.target ? [target.target, value] : [value], build, {
    needs: (i) => i === 0 && target.target !== undefined,
    otherwise: (_, [, it]) => it,
    isDisorderly: isVital || initialises,
  });
}

export function lowerAssignment(context: Context, node: ExprOf<'assign'>): Js {
  const { module } = context;
  const { target, value } = node;
  switch (target.kind) {
    case 'local':
      return assign(context.nameOf(target.local), context.lower(value));
    case 'field':
      return assignField(context, node, target);
    case 'element':
      return assignElement(context, target, value);
    case 'undeclared': {
      const place = [
        module.at(target.site),
        literal(target.member.cause),
        holderOf(context, target),
        literal(target.name),
      ];
      return module.outside(
        'set',
        ...place,
        context.lower(value),
        ...(primitiveOf(value.type) ? [literal(true)] : []),
      );
    }
  }
}
