import { type Code, commas, declaration, java, statement, textOf } from './code';
import { boxed, STRING } from './jdk';
import { usableClasses } from './pick-types';
import { block, braced, effect, exact, pickIfAny, type Scope, sealed } from './scope';
import { BYTE, CHAR, INT, SHORT, type Type, typeOf } from './types';

interface Head {
  selector: Code;
  /** Each is `case` with its labels, or `default`. */
  cases: Code[];
}

/** A captured wildcard is no selector, whatever its bound. */
const selectable = (scope: Scope, type: Type): Code => java`(${type}) ${exact(scope, type)}`;

function selection(scope: Scope): [selector: Code, labels: string[], isWhole?: boolean] {
  const { dice } = scope;
  // javac's table for a switch initialises every enum that the class switches on, so only quiet ones are used.
  const of = pickIfAny(
    scope,
    usableClasses(scope).filter((it) => it.isQuiet),
  );
  if (of && dice.percent(45)) return [selectable(scope, typeOf(of)), of.constants!, true];
  if (dice.percent(25)) {
    const labels = ['"Aa"', '"BB"', '""', '"a" + "b"', '"__proto__"', '"n" + 1'];
    const likely = `new String[] {"Aa", "BB", "ab", "n1"}`;
    return [dice.percent(40) ? selectable(scope, STRING) : java`${likely}[${exact(scope, INT)} & 3]`, labels];
  }
  const type = dice.pick([INT, INT, CHAR, CHAR, BYTE, SHORT]);
  const value = java`(${type}) (${exact(scope, INT)} ${type === CHAR ? '& 3 | 96' : '% 4'})`;
  const isBoxed = dice.percent(25);
  const labels =
    type === CHAR
      ? ["'`'", "'a'", '98', "'a' + 2"]
      : ['0', '1', '1 + 1', '-1', isBoxed ? '3' : "'\\3'", '100'];
  return [isBoxed ? java`(${boxed(type)}) ${value}` : value, labels];
}

function head(scope: Scope, isExhaustive: boolean): Head {
  const { dice } = scope;
  const [selector, all, isWhole] = selection(scope);
  const coversAll = isWhole && dice.percent(50);
  const labels = dice.shuffled(all).slice(0, coversAll ? undefined : dice.between(1, 4));
  const cases: Code[] = [];
  while (labels.length > 0) cases.push(java`case ${commas(labels.splice(0, dice.between(1, 2)))}`);
  if (!coversAll && (isExhaustive || dice.percent(70))) cases.push('default');
  return { selector, cases: dice.shuffled(cases) };
}

export function switchStatement(outer: Scope): Code {
  const { dice, world } = outer;
  const { selector, cases } = head(outer, false);
  const scope = { ...outer, nesting: 1, jumps: [...outer.jumps, 'break;'] };
  if (dice.percent(35)) {
    const arms = cases.map((it) =>
      declaration(java`${it} -> ${dice.percent(50) ? java`${effect(scope)};` : braced(scope)}`),
    );
    return java`switch (${selector}) {\n${arms}}`;
  }
  // A variable of one group is in scope in those after it.
  const shared = dice.percent(20) ? `v${world.next()}` : '';
  const groups = cases.map((it, i) => {
    const use =
      shared &&
      statement(
        java`${i === 0 ? 'int ' : ''}${shared} = ${i};\nlog.Log.seen("#${world.next()}", ++${shared});`,
      );
    return declaration(java`${it}:\n${use}${block(scope)}${dice.percent(60) ? statement('break;') : ''}`);
  });
  return java`switch (${selector}) {\n${groups}}`;
}

export function switchExpression(outer: Scope, value: (scope: Scope) => Code): Code {
  const { dice } = outer;
  const scope = { ...sealed(outer), nesting: 1 };
  const { selector, cases } = head({ ...scope, nesting: 0 }, true);
  const yielding = (end: Scope): Code => {
    const code = value(end);
    // javac takes `yield (a, b` for a call, even if the comma is in braces.
    return /^\(.*,/s.test(textOf(code))
      ? java`yield switch (0) { default -> ${code}; };\n`
      : java`yield ${code};\n`;
  };
  const plain = { ...scope, nesting: 0 };
  const withArrow = (it: Code): Code =>
    dice.percent(80) ? java`${it} -> ${value(plain)};\n` : java`${it} -> {\n${block(scope, yielding)}}\n`;
  const withColon = (it: Code, i: number): Code =>
    java`${it}:\n${i < cases.length - 1 && dice.percent(40) ? block(scope) : yielding(plain)}`;
  return java`(switch (${selector}) {\n${cases.map(dice.percent(70) ? withArrow : withColon)}})`;
}
