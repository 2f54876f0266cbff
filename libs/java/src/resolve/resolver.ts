import type { HostSettings } from '@jjlab/compiler';
import type { Field, Method } from '../model/members';
import { walkSyntax } from '../syntax/walk';
import type { Constant, Routine } from '../tree/tree';
import { canBeConstant } from './declarations';
import { resolveExpression } from './expressions';
import { resolveFunction } from './lambdas';
import { initialValueOf, resolveMethod } from './members';
import type { Resolver } from './scope';
import { resolveStatement } from './statements';

// What is resolved is kept with its member, and so lives as long as the class does. The JDK's outlive a grammar.
const routines = new WeakMap<Method | Field, Routine>();
const constants = new WeakMap<Field, Constant | undefined>();

const CONSTANT_SYNTAX = new Set([
  'literal',
  'name',
  'field',
  'unary',
  'binary',
  'conditional',
  'cast',
  'named',
  'primitive',
]);

/** Makes typed trees, a member at a time and only when asked. */
export class MemberResolver implements Resolver {
  readonly answers: Resolver['answers'];
  depth = 0;
  readonly expression = resolveExpression;
  readonly statement = resolveStatement;
  readonly function = resolveFunction;

  constructor(answers: HostSettings['answers'] = {}) {
    this.answers = new Map(
      Object.entries(answers).map(([key, value]) => [
        key.replace(/\s+|\(\s*\)$/g, ''),
        { key, value, isUsed: false },
      ]),
    );
  }

  /** For a static field of the library, it gives the field's first value. */
  routineOf(member: Method | Field): Routine {
    let routine = routines.get(member);
    if (!routine)
      routines.set(
        member,
        (routine = 'parameters' in member ? resolveMethod(this, member) : this.resolveField(member)),
      );
    return routine;
  }

  define(method: Method, routine: Routine): void {
    routines.set(method, routine);
  }

  constantOf(field: Field): Constant | undefined {
    const { initialiser } = field.declaration;
    if (!field.isFinal || field.template !== undefined || !initialiser) return undefined;
    if (constants.has(field)) return constants.get(field);
    // A constant cannot rest on itself.
    constants.set(field, undefined);
    let mayBe = canBeConstant(field.type);
    if (mayBe) walkSyntax(initialiser, (node) => (mayBe &&= CONSTANT_SYNTAX.has(node.kind)));
    const value = mayBe ? initialValueOf(this, field) : undefined;
    if (value?.kind === 'constant') constants.set(field, value.value);
    return constants.get(field);
  }

  private resolveField(field: Field): Routine {
    const {
      owner,
      type,
      unit: { source },
      declaration: { start, end },
    } = field;
    const body = [
      { kind: 'return', value: initialValueOf(this, field), site: { source, start, end } } as const,
    ];
    return { owner, source, parameters: [], resultType: type, body };
  }
}
