// The code behind a reflected member: a lambda of `jjlab.Access`. The analyses follow it as they follow the user's own.
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import { erasure, INT, type Type, VOID } from '../model/types';
import { constant } from '../resolve/constants';
import { box, toPrimitive } from '../resolve/conversions';
import { classScope, type Resolver, type Scope } from '../resolve/scope';
import type { Expr, ExprOf, Local, Routine, Site, Stmt } from '../tree/tree';
import { isOfSingleton, type Reflected } from './members';

export type Use = 'run' | 'set';

export interface Accessor {
  lambda: ExprOf<'lambda'>;
  /** It only evaluates the lambda. */
  routine: Routine;
}

const SITE: Site = { source: { origin: 'javacc', name: 'reflection', text: '' }, start: -1, end: -1 };

/** The lambda's parameters. The JDK has checked them, so they are given their types without a cast. */
class Operands {
  readonly locals: Local[];

  constructor(private readonly scope: Scope) {
    const { object } = scope.table;
    this.locals = [
      { name: 'target', type: object },
      { name: 'args', type: { kind: 'array', element: object } },
    ];
  }

  targetFor(member: Field | Method): Expr | undefined {
    const { isStatic, owner } = member;
    if (isOfSingleton(member)) return { kind: 'singleton', class: owner, type: owner.rawType };
    return isStatic ? undefined : { kind: 'local', local: this.locals[0], type: owner.rawType };
  }

  argument(index: number, declared: Type): Expr {
    const [, local] = this.locals;
    const type = erasure(declared);
    const array: Expr = { kind: 'local', local, type: local.type };
    const value: Expr = {
      kind: 'element',
      array,
      index: constant(index, INT),
      type: this.scope.table.boxed(type),
    };
    return type.kind === 'primitive' ? toPrimitive(this.scope, value, type) : value;
  }
}

function fieldCode(resolver: Resolver, field: Field, use: Use, operands: Operands): Expr {
  const type = erasure(field.type);
  const target = { kind: 'field', field, target: operands.targetFor(field), type } as const;
  const value = resolver.constantOf(field);
  if (use === 'run') return value === undefined ? target : constant(value, type);
  return { kind: 'assign', target, value: operands.argument(0, type), site: SITE, type };
}

function callCode(method: Method, { parameterTypes }: Reflected, operands: Operands): Expr {
  const { owner } = method;
  const call = {
    kind: 'call',
    method,
    args: parameterTypes.map((it, i) => operands.argument(i, it)),
    site: SITE,
  } as const;
  const type = owner.rawType;
  if (method.isConstructor)
    return { ...call, receiver: { kind: 'allocate', class: owner, type }, isVirtual: false, type };
  const isFinal = method.isFinal || owner.declaration.modifiers.keywords.includes('final');
  const isExact =
    method.isStatic || method.isPrivate || owner.isForeign || (isFinal && method.template !== undefined);
  return {
    ...call,
    receiver: operands.targetFor(method),
    isVirtual: !isExact,
    type: erasure(method.resultType),
  };
}

/** Whether reflection can do this with the member at all. */
export function allows(resolver: Resolver, { member }: Reflected, use: Use): boolean {
  const { owner } = member;
  if (!('parameters' in member)) {
    const isFixed = member.isStatic || member.unit.isLibrary || resolver.constantOf(member) !== undefined;
    // Of JavaCC's fields that the runtime holds, the others are only worked out when they are read.
    const isComputed =
      member.template !== undefined &&
      member.unit.isLibrary &&
      (member.isStatic || !member.modifiers.keywords.includes('public'));
    return use === 'run' || !(isComputed || (member.isFinal && isFixed));
  }
  const isAbstract = owner.declaration.modifiers.keywords.includes('abstract');
  return use === 'run' && !(member.isConstructor && (isAbstract || owner.isEnum));
}

export function accessorOf(resolver: Resolver, access: JavaClass, reflected: Reflected, use: Use): Accessor {
  const { member } = reflected;
  const scope = classScope(resolver, access, true);
  const operands = new Operands(scope);
  const value =
    'parameters' in member
      ? callCode(member, reflected, operands)
      : fieldCode(resolver, member, use, operands);
  const body: Stmt[] =
    use === 'set' || value.type === VOID
      ? [
          { kind: 'evaluate', value, site: SITE },
          { kind: 'return', value: { kind: 'null', type: { kind: 'null' } }, site: SITE },
        ]
      : [{ kind: 'return', value: box(scope, value), site: SITE }];
  const around = { owner: access, source: SITE.source };
  const [method] = access.methods.get('run') ?? [];
  const routine = { ...around, parameters: operands.locals, resultType: scope.table.object, body };
  const lambda = {
    kind: 'lambda',
    class: access,
    method,
    routine,
    isReference: true,
    type: access.rawType,
  } as const;
  return {
    lambda,
    routine: {
      ...around,
      parameters: [],
      resultType: VOID,
      body: [{ kind: 'evaluate', value: lambda, site: SITE }],
    },
  };
}
