// No code in a body assigns what counts the rounds, so every loop ends.
import { type Code, java, statement } from './code';
import { boxed, jdkType, OBJECT, unboxed } from './jdk';
import { arrayType, referenceType } from './pick-types';
import { reportStatement } from './report';
import { block, effect, exact, newLocal, pickIfAny, type Scope, withLocals } from './scope';
import {
  BOOLEAN,
  INT,
  isOpaque,
  isPrimitive,
  isSubtype,
  NUMERIC,
  PRIMITIVES,
  type Type,
  typeOf,
} from './types';

const ITERABLES = ['Iterable', 'List', 'List', 'Deque'].map((it) => jdkType(it).of!);

function forEach(scope: Scope): Code {
  const { dice } = scope;
  const isIterable = (it: Type): boolean => it.kind === 'array' || ITERABLES.includes(it.of!);
  const held = pickIfAny(scope, scope.locals.map((it) => it.type).filter(isIterable));
  const source =
    held ?? (dice.percent(45) ? arrayType(scope) : typeOf(dice.pick(ITERABLES), [referenceType(scope)]));
  const [item] = source.args;
  const plain = item.kind === 'extends' ? item.args[0] : item.kind === 'super' ? OBJECT : item;
  const wider = PRIMITIVES.filter((it) => isSubtype(unboxed(plain), it));
  const type = dice.pick([plain, boxed(plain), ...wider, ...(isOpaque(plain) ? [] : [OBJECT])]);
  const local = newLocal(scope, type, 20);
  const shown = reportStatement(scope, { code: local.name, type });
  const written = type === item && dice.percent(30) ? 'var' : type;
  const head = java`for (${written} ${local.name} : ${exact({ ...scope, jumps: [] }, source)})`;
  return java`${head} {\n${shown}${block(withLocals(scope, local))}}`;
}

export function loop(outer: Scope): Code {
  const { dice, world } = outer;
  const rounds = dice.between(1, 3);
  const label = dice.percent(40) ? world.name('variable', 'label') : '';
  const own = ['break;', 'continue;', ...(label ? [`break ${label};`, `continue ${label};`] : [])];
  const scope = { ...outer, repeats: outer.repeats * 3, jumps: [...outer.jumps, ...own] };
  const type = dice.percent(60) ? INT : dice.pick([...NUMERIC, boxed(INT)]);
  const counter = `i${world.next()}`;
  const start = java`${type} ${counter} = 0`;
  const goesOn = (): Code => (dice.percent(25) ? java` && ${exact(scope, BOOLEAN)}` : '');
  const body = (): Code => {
    const copy = newLocal(scope, isPrimitive(type) ? type : INT);
    return java`{\n${statement(java`${copy.type} ${copy.name} = ${counter};`, copy.name)}${block(withLocals(scope, copy))}}`;
  };
  const head = label && `${label}: `;
  const update = (): Code => (dice.percent(25) ? java`, ${effect({ ...scope, depth: 1 })}` : '');
  return dice.oneOf(
    [4, () => java`${head}${forEach(scope)}`],
    [
      3,
      () => java`${head}for (${start}; ${counter} < ${rounds}${goesOn()}; ${counter}++${update()}) ${body()}`,
    ],
    [1, () => java`${start};\n${head}while (${counter}++ < ${rounds}${goesOn()}) ${body()}`],
    [1, () => java`${start};\n${head}do ${body()} while (++${counter} < ${rounds}${goesOn()});`],
    [
      1,
      () =>
        java`${start};\n${head}${dice.pick(['for (;;)', 'while (true)'])} {\nif (${counter}++ >= ${rounds}) break;\n${body()}\n}`,
    ],
  );
}
