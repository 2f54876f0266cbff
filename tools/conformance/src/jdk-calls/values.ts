import type { Dice } from '../generate/dice';
import {
  ELEMENT,
  type JdkClass,
  type Member,
  simpleName,
  spell,
  substitute,
  type Type,
  typeNamed,
} from './catalogue';
import { LITERALS, type Use } from './literals';
import type { Variable } from './sequence';

/** The sequence that the values are for. */
export interface Context {
  dice: Dice;
  classes: Map<string, JdkClass>;
  element(): string;
  /** An object of this type, which may take further steps to make. */
  object(type: string): Variable | undefined;
  /** A statement that changes one of the sequence's collections, or nothing. */
  interference(): string;
}

const ANYTHING = [
  'String',
  'int',
  'int',
  'long',
  'double',
  'double',
  'float',
  'char',
  'boolean',
  'byte',
  'BigDecimal',
  'BigInteger',
  'Date',
];
export const MADE_WITHOUT_LAMBDA = /^(Comparator|TemporalAdjuster)$/;

const isPrimitive = (type: string): boolean => /^[a-z]+$/.test(type);

/** An expression of the type. It is seldom null. */
export function valueOf(context: Context, type: Type, use: Use): string {
  const { dice, classes } = context;
  const name = spell(type);
  if (!isPrimitive(name) && dice.percent(3)) return 'null';
  const literal = LITERALS[name === 'CharSequence' && dice.percent(70) ? 'String' : name];
  if (literal) return literal(dice, use);
  if (type.name === '[]') {
    const most = use.parameter === 'args' ? 2 : 5;
    const elements = dice.several(dice.percent(10) ? 0 : 1, most, () => valueOf(context, type.args[0], use));
    return `new ${name} {${elements.join(', ')}}`;
  }
  if (type.name === '*' || name === 'Comparable') return context.element();
  if (name === 'Object') {
    const takesAnything = /^(String|Print|Format|\w+Format|Objects|Assert)/.test(use.signature);
    return takesAnything ? valueOf(context, typeNamed(dice.pick(ANYTHING)), use) : context.element();
  }
  const declared = classes.get(name);
  if (declared?.isFunction && !MADE_WITHOUT_LAMBDA.test(name)) return lambda(context, declared, type, use);
  return context.object(name)?.name ?? 'null';
}

/** It says what it is called with. */
export function lambda(context: Context, declared: JdkClass, type: Type, use: Use): string {
  const { dice } = context;
  const method = declared.members.find((it) => it.isAbstract && it.name !== 'equals') as Member;
  const names = method.parameters.map((_, index) => 'xy'[index]);
  const said = ['""', ...names.map((name) => `describe(${name})`)].join(' + ');
  const rank = `rank(${said})`;
  const result = substitute(method.result, type.args);
  const returned = (): string => {
    const name = spell(result);
    if (name === 'boolean') return `${rank} < ${dice.pick([0, 3, 5, 8])}`;
    if (isPrimitive(name)) return rank;
    if (result.name === '[]') return `new ${spell(result.args[0])}[x]`;
    // A collector's factory must give a new, empty container.
    if (name === 'Map') return `new ${dice.pick(['Tree', 'Hash', 'LinkedHash'])}Map()`;
    if (name === 'Collection') return `new ${dice.pick(['TreeSet', 'HashSet', 'ArrayDeque'])}()`;
    if (name === 'Stream') return dice.pick(['Stream.of(x, x)', 'Stream.empty()', 'null']);
    const same = names.filter(
      (_, index) => substitute(method.parameters[index].type, type.args).name === result.name,
    );
    if (same.length > 0 && dice.percent(60)) return dice.pick(same);
    return valueOf(context, result.name === 'java.lang.Object' ? ELEMENT : result, use);
  };
  const end = method.result.name === 'void' ? '' : `return ${returned()}; `;
  const failure = dice.percent(4)
    ? `if (${rank} < 4 && !hasInterfered) throw new IllegalStateException("mine"); `
    : '';
  return `(${simpleName(declared.name)}) (${names.join(', ')}) -> { note(${said}); ${/Stream|Collector/.test(use.signature) ? '' : context.interference()}${failure}${end}}`;
}
