import { BOOLEAN, erasure, nameOfType, type Type, UNKNOWN } from '../model/types';
import type { StatementOf } from '../syntax/ast';
import { callMethod } from './calls';
import { checkcast } from './checkcast';
import { convert, translateAs } from './conversions';
import { unknownValue } from './lifting';
import type { Scope } from './scope';
import { declaredTypeOf, translateBlock, translateBody, translateEffect } from './blocks';
import { planUndecided, unlessUnknown } from './undecided';
import { braced, operand, Untranslatable, type Value } from './value';

type Loop = StatementOf<'while' | 'do' | 'for'>;

/** An unknown condition ends the loop. */
function translateTest(scope: Scope, node: Loop): string {
  if (!node.test) return '';
  const { program } = scope;
  const test = translateAs(scope, node.test, BOOLEAN);
  const plan = planUndecided(scope, node, test);
  if (!plan) return test.code;
  const name = program.temporary('');
  const skip = plan.skip(name);
  // A jump cannot be made from inside a condition, so it is not left to be silent either.
  if (plan.steers || skip.at(-1))
    return `${program.outside}.decide(${test.code}, ${program.steeringAt(scope, node.test, test)}, false)`;
  return `((${name}) => ${braced([`if (!$.isUnknown(${name})) return ${name};`, ...skip, 'return false;'])})(${test.code})`;
}

export function translateLoop(outer: Scope, node: Loop, label: string): string {
  const scope = node.kind === 'for' ? outer.nested() : outer;
  const setup = node.kind === 'for' ? translateBlock(scope, node.setup) : [];
  const test = translateTest(scope, node);
  const inside = scope.nested();
  inside.breakable = node;
  const body = translateBody(inside, node.body);
  if (node.kind !== 'for')
    return label + (node.kind === 'do' ? `do ${body} while (${test});` : `while (${test}) ${body}`);
  const loop = `${label}for (; ${test}; ${node.updates.map((it) => translateEffect(scope, it)).join(', ')}) ${body}`;
  return setup.length > 0 ? braced([...setup, loop]) : loop;
}

export function translateForEach(scope: Scope, node: StatementOf<'forEach'>, label: string): string {
  const given = checkcast(scope, scope.translate(node.source));
  const type = erasure(given.type);
  const isUnknown =
    type.kind === 'unknown' ||
    (type.kind === 'class' && type.class.isOpen && !type.class.methods.has('iterator'));
  const source = isUnknown ? unknownValue(scope, '', [given]) : given;
  const inside = scope.nested();
  inside.breakable = node;
  const { variable, body } = node;
  const finish = (head: string, element: Value): string => {
    const declared: Type = declaredTypeOf(scope, variable) ?? element.type;
    const value = convert(scope, { ...element, from: source.from }, declared);
    scope.pass(value, scope.slotsAt(variable));
    const { jsName } = inside.declare(variable.name, declared, scope.slotsAt(variable));
    const statements = translateBlock(inside, body.kind === 'block' ? body.statements : [body]);
    return `${label}for (${head}) ${braced([`let ${jsName} = ${value.code};`, ...statements])}`;
  };
  return unlessUnknown(scope, node, source, planUndecided(scope, node, source), (known) => {
    const name = scope.program.temporary('');
    if (isUnknown) return finish(`const ${name} of []`, { code: name, type: UNKNOWN, from: [] });
    if (type.kind === 'array')
      return finish(`const ${name} of ${operand(known)}`, { code: name, type: type.element, from: [] });
    if (type.kind !== 'class') throw new Untranslatable(`A loop cannot go over ${nameOfType(type)}`);
    const iterator = callMethod(scope, known, 'iterator', []);
    const cursor = { code: name, type: iterator.type, from: [] };
    return finish(
      `const ${name} = ${iterator.code}; ${callMethod(scope, cursor, 'hasNext', []).code}; `,
      callMethod(scope, cursor, 'next', []),
    );
  });
}
