// Objects to start from, beside those that constructors give. A hole such as `{int}` stands for a value of that type,
// `{*}` for an element, and `{**}` for some elements with commas between them.

const LIST = 'Arrays.asList(new Object[] {{**}})';
const filled = (...types: string[]): [string, string][] =>
  types.map((type) => [type, `new ${type}(${LIST})`]);
const paired = (...types: string[]): [string, string][] =>
  types.map((type) => [type, `(${type}) pair(new ${type}(), new Object[] {{**}})`]);
const all = (type: string, ...codes: string[]): [string, string][] => codes.map((code) => [type, code]);

/** Each is the simple name of its type, and its code. */
export const OBJECTS: [string, string][] = [
  ...filled(
    'ArrayList',
    'LinkedList',
    'Vector',
    'ArrayDeque',
    'PriorityQueue',
    'HashSet',
    'LinkedHashSet',
    'TreeSet',
  ),
  ...paired('HashMap', 'LinkedHashMap', 'TreeMap', 'Hashtable'),
  ...all(
    'List',
    LIST,
    'List.of(new Object[] {{**}})',
    'Collections.emptyList()',
    'Collections.singletonList({*})',
    'Collections.nCopies(2, {*})',
    'Collections.unmodifiableList({List})',
    '{List}.subList(0, 1)',
  ),
  ...all(
    'Set',
    'Collections.emptySet()',
    'Collections.singleton({*})',
    'Collections.unmodifiableSet({Set})',
    '{Map}.keySet()',
  ),
  ...all('Collection', 'Collections.unmodifiableCollection({Collection})', '{Map}.values()'),
  ...all(
    'Map',
    'Collections.emptyMap()',
    'Collections.singletonMap({*}, {*})',
    'Collections.unmodifiableMap({Map})',
  ),
  ...all('NavigableMap', '{TreeMap}.descendingMap()', '{TreeMap}.tailMap({*}, {boolean})'),
  ...all('NavigableSet', '{TreeMap}.navigableKeySet()', '{TreeSet}.headSet({*}, {boolean})'),
  ['LinkedHashMap', '(LinkedHashMap) pair(new Recent(), new Object[] {{**}})'],
  ['HashMap', '(HashMap) crowd(new HashMap(), {int})'],
  ['EnumMap', '(EnumMap) pair(new EnumMap(Colour.class), new Object[] {{**}})'],
  ['EnumSet', 'EnumSet.of({*}, {*})'],
  ['AbstractCollection', `new OwnCollection(${LIST})`],
  ['AbstractList', `new OwnList(${LIST})`],
  ['AbstractSet', `new OwnSet(${LIST})`],
  ['AbstractQueue', 'new OwnQueue()'],
  ['AbstractMap', '(AbstractMap) pair(new OwnMap(), new Object[] {{**}})'],
  ...all('Map.Entry', '(Map.Entry) {Map}.entrySet().iterator().next()', 'Map.entry({*}, {*})'),
  ['Iterator', '{Collection}.iterator()'],
  ['ListIterator', '{List}.listIterator()'],
  ...all('Enumeration', '{Vector}.elements()', '{Hashtable}.keys()', 'Collections.enumeration({Collection})'),
  ...all(
    'Comparator',
    'Comparator.naturalOrder()',
    'Collections.reverseOrder()',
    'Comparator.nullsFirst(Comparator.naturalOrder())',
    '(Comparator) (x, y) -> rank(x) % 3 - rank(y) % 3',
  ),
  ...all('Stream', '{Collection}.stream()', 'Stream.of(new Object[] {{**}})'),
  ['IntStream', 'IntStream.of({int[]})'],
  ['LongStream', 'LongStream.of({long[]})'],
  ['DoubleStream', 'DoubleStream.of({double[]})'],
  ...all('Collector', 'Collectors.toList()', 'Collectors.toSet()', 'Collectors.counting()'),
  ['Optional', 'Optional.ofNullable({*})'],
  ...all('OptionalInt', 'OptionalInt.of({int})', 'OptionalInt.empty()'),
  ...all('OptionalLong', 'OptionalLong.of({long})', 'OptionalLong.empty()'),
  ...all('OptionalDouble', 'OptionalDouble.of({double})', 'OptionalDouble.empty()'),
  ['BitSet', 'bits({int}, {int})'],
  ['Random', 'new Random({long})'],
  ['Pattern', 'Pattern.compile({regex})'],
  ...all(
    'Matcher',
    'Pattern.compile({regex}).matcher({input})',
    'found(Pattern.compile({regex}).matcher({input}))',
  ),
  ['BigInteger', 'BigInteger.valueOf({long})'],
  ['BigInteger', 'BigInteger.valueOf({long}).multiply(BigInteger.valueOf({long}))'],
  ...all('BigDecimal', 'BigDecimal.valueOf({long}, {scale})', 'BigDecimal.valueOf({int}, {scale})'),
  ['MathContext', 'new MathContext({scale}, {RoundingMode})'],
  ...all(
    'RoundingMode',
    ...['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'].map(
      (it) => `RoundingMode.${it}`,
    ),
  ),
  ...all('Locale', 'Locale.ROOT', 'Locale.US', 'Locale.UK'),
  ...all('Class', 'Colour.class'),
  ['Enum', '{*}'],
  ['String', '{String}'],
  ['StringBuilder', 'new StringBuilder({String})'],
  ['CharSequence', 'new OwnText({String})'],
  ['StringReader', 'new StringReader({String})'],
  ['Reader', 'new OwnReader({String})'],
  ['Writer', 'new OwnWriter()'],
  ['PrintStream', 'System.out'],
  ...all('PrintWriter', 'new PrintWriter(System.out)', 'new PrintWriter(System.out, {boolean})'),
  ['OutputStreamWriter', 'new OutputStreamWriter(System.out)'],
  ['VirtualMachineError', 'new InternalError({String})'],
  ...['Boolean', 'Byte', 'Short', 'Long', 'Float', 'Double'].map((box): [string, string] => [
    box,
    `${box}.valueOf({${box.toLowerCase()}})`,
  ]),
  ['Integer', 'Integer.valueOf({int})'],
  ['Character', 'Character.valueOf({char})'],
];

/** A subclass may override one of these, and say when it is called. */
export const OVERRIDDEN = /^(add|addAll|get|put|putAll|remove|contains|containsKey|clear|offer|write)$/;
