import { identifierOf } from '@jjlab/compiler';
import { JavaClass } from '../model/java-class';
import { BOOLEAN } from '../model/types';
import type { Statement, StatementOf } from '../syntax/ast';
import { declareVariable, translateBody, translateEffect } from './blocks';
import { translateAs } from './conversions';
import { translateThrow, translateTry } from './exceptions';
import { unknownValue } from './lifting';
import { translateForEach, translateLoop } from './loops';
import type { Scope } from './scope';
import { translateSwitch } from './switches';
import { planUndecided, unlessUnknown } from './undecided';
import { nested, type Value } from './value';

export function translateStatement(scope: Scope, node: Statement): string {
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
      const own = `${label}${identifierOf(node.label)}$: `;
      const isLoop = ['while', 'do', 'for', 'forEach', 'labelled'].includes(node.body.kind);
      return isLoop ? translateKind(scope, node.body, own) : own + translateBody(scope, node.body);
    }
    case 'break':
    case 'continue':
      return `${node.kind}${node.label ? ` ${identifierOf(node.label)}$` : ''};`;
    case 'return':
    case 'yield': {
      const { value } = node;
      return scope.frame.leave(scope, value && ((expected) => scope.translate(value, expected)));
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
