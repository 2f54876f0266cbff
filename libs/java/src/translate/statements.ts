import { markOrigin } from '@jjlab/compiler';
import { JavaClass } from '../model/java-class';
import { resolveType } from '../model/type-scope';
import { BOOLEAN, type Type } from '../model/types';
import type { Expression, Statement, StatementOf, Variable } from '../syntax/ast';
import { translateStep } from './assignments';
import { translateThrow, translateTry } from './exceptions';
import { translate, translateAs } from './expressions';
import { unknownValue } from './lifting';
import { translateForEach, translateLoop } from './loops';
import type { Scope } from './scope';
import { translateSwitch } from './switches';
import { planUndecided, unlessUnknown } from './undecided';
import { braced, nested, defaultOf, type Value } from './value';

/** The statements declare their variables in `scope`. */
export function translateBlock(scope: Scope, statements: readonly Statement[]): string[] {
  return statements.map((node) => {
    const { hoisted } = scope.frame;
    const before = hoisted.length;
    const code = translateStatement(scope, node);
    const mark = code && scope.source.origin === 'grammar' ? markOrigin(node.start) : '';
    return [...hoisted.splice(before), mark + code].join('\n');
  });
}

/** The body of an `if` or a loop, always in braces. */
export function translateBody(scope: Scope, node: Statement): string {
  return braced(translateBlock(scope.nested(), node.kind === 'block' ? node.statements : [node]));
}

function translateStatement(scope: Scope, node: Statement): string {
  const { program } = scope;
  return nested(
    program,
    () => translateKind(scope, node, ''),
    ({ message, setting }) => {
      program.warn(scope, node, message, setting);
      const cause = unknownValue(scope, 'Java that could not be translated');
      return `${program.outside}.assume(${cause.code}, ${program.steeringAt(scope, node, cause)}, 'This statement', 'It was skipped.');`;
    },
  );
}

/** Code for an expression whose value is not used. */
export function translateEffect(scope: Scope, node: Expression): string {
  return (node.kind === 'step' ? translateStep(scope, node, false) : translate(scope, node)).code;
}

/** `label` goes straight before the loop, inside any block that is put around it. */
function translateKind(scope: Scope, node: Statement, label: string): string {
  switch (node.kind) {
    case 'block':
      return translateBody(scope, node);
    case 'variables':
      return `let ${node.variables.map((it) => declareVariable(scope, it)).join(', ')};`;
    case 'localType': {
      const { frame, program } = scope;
      const local = new JavaClass(node.declaration, {
        scope,
        outer: frame.owner,
        local: { hasThis: !frame.isStatic },
      });
      scope.classes.set(local.name, local);
      return `const ${program.linker.classNamed(local)} = ${program.linker.localClass(local)};`;
    }
    case 'expression':
      return `${translateEffect(scope, node.expression)};`;
    case 'if':
      return translateIf(scope, node);
    case 'while':
    case 'do':
    case 'for':
      return translateLoop(scope, node, label);
    case 'forEach':
      return translateForEach(scope, node, label);
    case 'switch':
      return translateSwitch(scope, node);
    case 'labelled': {
      const own = `${label}${node.label}$: `;
      const isLoop = ['while', 'do', 'for', 'forEach', 'labelled'].includes(node.body.kind);
      return isLoop ? translateKind(scope, node.body, own) : own + translateBody(scope, node.body);
    }
    case 'break':
    case 'continue':
      return `${node.kind}${node.label ? ` ${node.label}$` : ''};`;
    case 'return':
    case 'yield': {
      const { value } = node;
      return scope.frame.leave(scope, value && ((expected) => translate(scope, value, expected)));
    }
    case 'throw':
      return translateThrow(scope, node);
    case 'try':
      return translateTry(scope, node);
    case 'synchronized':
      return translateBody(scope, node.body);
    case 'empty':
    case 'assert':
      return '';
  }
}

/** Undefined for `var`. */
export function declaredTypeOf(scope: Scope, { type }: Variable): Type | undefined {
  return !type || (type.kind === 'named' && type.names.join() === 'var')
    ? undefined
    : resolveType(type, scope);
}

/** Gives `name = value`. */
export function declareVariable(scope: Scope, variable: Variable, isUnique = false): string {
  const { name, initialiser } = variable;
  const declared = declaredTypeOf(scope, variable);
  let value: Value | undefined;
  if (initialiser)
    value = declared ? translateAs(scope, initialiser, declared) : translate(scope, initialiser);
  const type = declared ?? value?.type ?? scope.unit.table.object;
  if (value) scope.pass(value, scope.slotsAt(variable));
  return `${scope.declare(name, type, scope.slotsAt(variable), isUnique).jsName} = ${value?.code ?? defaultOf(type)}`;
}

function translateIf(scope: Scope, node: StatementOf<'if'>): string {
  const test = translateAs(scope, node.test, BOOLEAN);
  const build = ({ code }: Value): string => {
    const { whenTrue, whenFalse } = node;
    const first = `if (${code}) ${translateBody(scope, whenTrue)}`;
    if (!whenFalse) return first;
    return `${first} else ${whenFalse.kind === 'if' ? translateStatement(scope, whenFalse) : translateBody(scope, whenFalse)}`;
  };
  const plan = planUndecided(scope, node, test);
  if (!plan?.steers) return unlessUnknown(scope, node, test, plan, build);
  const { program } = scope;
  return build({
    ...test,
    code: `${program.outside}.decide(${test.code}, ${program.steeringAt(scope, node.test, test)}, ${plan.guess})`,
  });
}
