import { resolveType } from '../model/type-scope';
import { commonSupertype, erasure, isSubtype, nameOfType, type Type } from '../model/types';
import type { Block, CatchParameter, Expression, StatementOf, Variable } from '../syntax/ast';
import { callMethod, callStatic } from './calls';
import { checkcast } from './checkcast';
import { isInstance } from './conversions';
import { unknownClassesOf, unknownValue } from './lifting';
import type { Scope } from './scope';
import { declareVariable, translateBlock, translateBody } from './blocks';
import { braced, operand, type Value } from './value';
import { findVariable, read } from './variables';

/** The slot of all exceptions. */
const THROWN = 'thrown';

export function translateThrow(scope: Scope, node: StatementOf<'throw'>): string {
  const value = checkcast(scope, scope.translate(node.value));
  const type = erasure(value.type);
  const isThrowable =
    type.kind === 'class' && isSubtype(type, scope.unit.table.jdk('java.lang.Throwable').rawType);
  if (scope.isTrusted || (isThrowable && !scope.mayBeUnknown(value)))
    return `throw ${node.value.kind === 'new' || scope.isTrusted ? value.code : `$.present(${value.code})`};`;
  scope.pass({ ...value, from: [...value.from, ...unknownClassesOf([value])] }, [THROWN]);
  return `throw ${operation(scope, 'throwable', value.code).code};`;
}

function operation(scope: Scope, name: string, code: string): Value {
  return callStatic(scope, scope.program.operations, name, [
    { code, type: scope.unit.table.object, from: [] },
  ]);
}

/** The test of one catch clause on the variable `thrown`, and its statements. */
export function translateCatch(
  scope: Scope,
  parameter: CatchParameter,
  body: Block,
  thrown: string,
): { test: string; lines: string[] } {
  const { table } = scope.unit;
  const { program } = scope;
  const types = parameter.types.map((it) => resolveType(it, scope));
  for (const type of types) if (type.kind === 'class') program.caughtTypes.add(type.class);
  const value = { code: thrown, type: table.object, from: [] };
  const takesNull = types.some((it) => isSubtype(table.jdk('java.lang.NullPointerException').rawType, it));
  const testOf = (type: Type): string => {
    const tests = type.kind === 'unknown' ? [] : [operand(isInstance(scope, value, type))];
    // An exception of an unknown class may extend any class of the project.
    const mayBeExtended = type.kind !== 'class' || type.class.unit.source.origin !== 'jdk';
    const doubt = { ...value, from: [THROWN] };
    const isDoubtful = mayBeExtended && scope.mayBeUnknown(doubt);
    if (isDoubtful || tests.length === 0) {
      const offset = isDoubtful ? program.steeringAt(scope, parameter, doubt) : scope.positionOf(parameter);
      tests.push(`${program.outside}.catches(${thrown}, ${program.quote(nameOfType(type))}, ${offset})`);
    }
    return tests.join(' || ');
  };
  const test = types.map(testOf).join(' || ');
  const inside = scope.nested();
  const { jsName } = inside.declare(
    parameter.name,
    types.reduce((a, b) => commonSupertype(a, b, table.object)),
    scope.slotsAt(parameter),
  );
  const { length: callsBefore } = program.inheritedCalls;
  const lines = translateBlock(inside, body.statements);
  // A handler of syntax errors that calls into an unknown superclass is most likely skipping tokens there.
  const recovery = program.inheritedCalls[callsBefore] as string | undefined;
  const syntaxError = table.findInProject('ParseException')?.rawType;
  if (
    recovery &&
    body.statements.at(-1)?.kind !== 'throw' &&
    syntaxError &&
    types.some((it) => isSubtype(syntaxError, it))
  ) {
    const cause = unknownValue(scope, recovery);
    const course = "'It was taken to skip no tokens, so a syntax error may be hidden.'";
    lines.unshift(
      `${program.outside}.assume(${cause.code}, ${program.steeringAt(scope, parameter, cause)}, 'This handler', ${course});`,
    );
  }
  return {
    test: takesNull ? `(${thrown} = ${operation(scope, 'caught', thrown).code}, ${test})` : test,
    lines: [`let ${jsName} = ${thrown};`, ...lines],
  };
}

function withResources(
  outer: Scope,
  [resource, ...rest]: readonly (Variable | Expression)[],
  body: Block,
): string {
  if (!resource) return translateBody(outer, body);
  const scope = outer.nested();
  const opening = 'kind' in resource ? '' : `let ${declareVariable(scope, resource)};`;
  const variable = 'kind' in resource ? undefined : findVariable(scope, resource.name);
  const value = variable ? read(scope, variable) : scope.translate(resource as Expression);
  const closing =
    value.type.kind === 'unknown'
      ? ''
      : `if (${operand(value)} !== null) ${callMethod(scope, value, 'close', []).code};`;
  return braced([opening, `try ${withResources(scope, rest, body)} finally ${braced([closing])}`]);
}

export function translateTry(
  scope: Scope,
  { resources, body, catches, finalizer }: StatementOf<'try'>,
): string {
  let code = withResources(scope, resources, body);
  if (catches.length === 0 && !finalizer) return code;
  code = `try ${code}`;
  if (catches.length > 0) {
    const thrown = scope.program.temporary('');
    const clauses = catches.map((it) => translateCatch(scope, it.parameter, it.body, thrown));
    const chain = clauses.map(({ test, lines }) => `if (${test}) ${braced(lines)} else `).join('');
    code += ` catch (${thrown}) ${braced([`${chain}throw ${thrown};`])}`;
  }
  return finalizer ? `${code} finally ${translateBody(scope, finalizer)}` : code;
}
