// The JDK's types, as far as the programs use them.
import {
  arrayOf,
  type Class,
  newClass,
  newMember,
  PRIMITIVES,
  type Type,
  typeOf,
  variable,
  VOID,
  wildcard,
} from './types';

const classes = new Map<string, Class>();
const VARIABLES = ['T', 'R', 'K'].map(variable);
const NAMED = new Map([...PRIMITIVES, VOID, ...VARIABLES].map((it) => [it.text, it]));

/** Reads a type that is written without spaces. `+T` is `? extends T`, and `-T` is `? super T`. */
export function jdkType(text: string): Type {
  const tokens = text.match(/[\w.]+|\[\]|./g)!;
  const read = (): Type => {
    const name = tokens.shift()!;
    if (name === '+' || name === '-') return wildcard(name === '+' ? 'extends' : 'super', read());
    const args: Type[] = [];
    if (tokens[0] === '<') while (tokens.shift() !== '>') args.push(read());
    const type = NAMED.get(name) ?? typeOf(classes.get(name)!, args);
    return tokens[0] === '[]' && tokens.shift() ? arrayOf(type) : type;
  };
  return read();
}

/** Each line is a class and what it extends. */
function declare(traits: Partial<Class>, ...lines: string[]): Class[] {
  return lines.map((line) => {
    const [head, ...supers] = line.split(' ');
    const [name, ...variables] = head.match(/[\w.]+/g)!;
    const made = newClass(name, { variables: variables.map(jdkType), ...traits });
    classes.set(name, made);
    made.supers = supers.map(jdkType);
    return made;
  });
}

/** Each line is an interface, and the result, name and parameters of its method. */
function declareFunctional(...lines: string[]): Class[] {
  return lines.map((line) => {
    const [head, result, name, ...params] = line.split(' ');
    const [made] = declare({ kind: 'interface', isOpaque: true, isFunctional: true, isAbstract: true }, head);
    made.members.push(
      newMember(made, name, jdkType(result), { params: params.map(jdkType), isAbstract: true }),
    );
    return made;
  });
}

const BOX_NAMES = ['Byte', 'Short', 'Character', 'Integer', 'Long', 'Float', 'Double', 'Boolean'];

declare({ isAbstract: true }, 'Object', 'Number', 'CharSequence');
declare({ isOpaque: true }, 'Iterator<T>', 'Stream<T>', 'IntStream', 'Comparator<T>');
declare({ kind: 'interface' }, 'Cloneable');
const [COMPARABLE, ITERABLE] = declareFunctional(
  'Comparable<T> int compareTo T',
  'Iterable<T> Iterator<T> iterator',
);
COMPARABLE.isFunctional = COMPARABLE.isOpaque = false;

export const VALUE_CLASSES = declare(
  {},
  ...BOX_NAMES.map((it) => `${it} Comparable<${it}>${/Char|Bool/.test(it) ? '' : ' Number'}`),
  'String CharSequence Comparable<String>',
  'StringBuilder CharSequence',
  'Collection<T> Iterable<T>',
  'List<T> Collection<T>',
  'Deque<T> Collection<T>',
  'Set<K> Collection<K>',
  'Map<K,T>',
  'Optional<T>',
);

export const FUNCTIONAL_CLASSES = [
  ITERABLE,
  ...declareFunctional(
    'Runnable void run',
    'Supplier<T> T get',
    'Consumer<T> void accept T',
    'Function<T,R> R apply T',
    'Predicate<T> boolean test T',
    'BinaryOperator<T> T apply T T',
    'UnaryOperator<T> T apply T',
    'IntBinaryOperator int applyAsInt int int',
    'IntUnaryOperator int applyAsInt int',
    'IntPredicate boolean test int',
    'IntFunction<R> R apply int',
    'ToIntFunction<T> int applyAsInt T',
    'ToDoubleFunction<T> double applyAsDouble T',
    'LongSupplier long getAsLong',
  ),
];
declareFunctional('BiConsumer<K,T> void accept K T', 'log.Log.Closer void close');

export const UNCHECKED = declare(
  {},
  'Throwable',
  'Exception Throwable',
  'Error Throwable',
  'RuntimeException Exception',
  'IllegalStateException RuntimeException',
  'IllegalArgumentException RuntimeException',
  'NumberFormatException IllegalArgumentException',
  'ArithmeticException RuntimeException',
  'NullPointerException RuntimeException',
  'ClassCastException RuntimeException',
  'IndexOutOfBoundsException RuntimeException',
  'ArrayIndexOutOfBoundsException IndexOutOfBoundsException',
  'LinkageError Error',
).slice(2);

export const BOXES = BOX_NAMES.map(jdkType);
export const [OBJECT, STRING, NUMBER] = ['Object', 'String', 'Number'].map(jdkType);
/** What a hashed or sorted collection may hold. */
export const KEYS = ['String', 'Integer', 'Character', 'Long'].map(jdkType);
export const KEY = jdkType('K');
KEY.bound = jdkType('Comparable<K>');

export const boxed = (type: Type): Type => BOXES[PRIMITIVES.indexOf(type)] ?? type;
export const unboxed = (type: Type): Type => PRIMITIVES[BOX_NAMES.indexOf(type.text)] ?? type;
