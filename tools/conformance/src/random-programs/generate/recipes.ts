// Everyday uses of the JDK. Each line is a type and an expression of it, whose holes name the types that go there.
// `{#}` is an index. T and R stand for any class, and K for one that can be hashed and sorted.
import type { Code, Typed } from './code';
import { jdkType } from './jdk';
import { lambda } from './lambdas';
import { index } from './operands';
import { bindRest, hasSoundKey, subtypeOf } from './pick-types';
import { exact, pickIfAny, type Scope } from './scope';
import { type Bindings, mentions, substitute, type Type, unify } from './types';

/** These need no other value of their own type. */
const BASIC = `
Object ((Object) {String})
Number ((Number) {int})
CharSequence ((CharSequence) {String})
Comparable<K> ((Comparable<{=K}>) {K})
StringBuilder new StringBuilder({String})
List<T> ((List<{=T}>) new ArrayList<>(Arrays.asList({T}, {T})))
List<T> ((List<{=T}>) new LinkedList<{=T}>(Arrays.asList({T}, {T}, {T})))
Collection<T> ((Collection<{=T}>) {List<T>})
Iterator<T> log.Log.both({T}, {T})
Deque<T> ((Deque<{=T}>) new LinkedList<>({List<T>}))
Set<K> ((Set<{=K}>) new HashSet<>({List<K>}))
Set<K> ((Set<{=K}>) new TreeSet<>({List<K>}))
Map<K,T> log.Log.with(new HashMap<>(), {K}, {T})
Map<K,T> log.Log.with(new TreeMap<>(), {K}, {T})
Map<K,T> log.Log.with(new LinkedHashMap<>(), {K}, {T})
Optional<T> Optional.ofNullable({T})
Stream<T> {List<T>}.stream()
Stream<T> Stream.of({T}, {T}, {T})
IntStream IntStream.range({#}, 4)
Comparator<K> Comparator.<{=K}>naturalOrder()
Comparator<T> Comparator.comparing(({=T} it) -> String.valueOf((Object) it))`;

/** These take their type from their target. */
const INFERRED = `
List<T> new ArrayList<>({Collection<+T>})
List<T> new ArrayList<>(List.of({T}, {T}))
List<T> {Stream<T>}.collect(Collectors.toCollection(ArrayList::new))
Set<K> new LinkedHashSet<>()
Map<K,T> new HashMap<>()
Optional<T> Optional.empty()`;

/** These can be statements. */
const EFFECTS = `
boolean {List<T>}.add({T})
boolean {Collection<-T>}.add({T})
T {List<T>}.set({#}, {T})
boolean {Set<K>}.add({K})
boolean {Set<K>}.removeIf({Predicate<K>})
T {Map<K,T>}.put({K}, {T})
T {Map<K,T>}.merge({K}, {T}, {BinaryOperator<T>})
T {Map<K,T>}.computeIfAbsent({K}, {Function<K,T>})
StringBuilder {StringBuilder}.append({char})
StringBuilder {StringBuilder}.append({float})
StringBuilder {StringBuilder}.append({short}).reverse()
StringBuilder {StringBuilder}.insert(0, {long})
void {Deque<T>}.push({T})
void {List<T>}.sort({Comparator<T>})
void {List<T>}.replaceAll({UnaryOperator<T>})
void Collections.reverse({List<T>})
void {Map<K,T>}.forEach({BiConsumer<K,T>})
void {Iterable<T>}.forEach({Consumer<T>})
void {Stream<T>}.forEach({Consumer<T>})
void {Optional<T>}.ifPresent({Consumer<T>})
void Arrays.fill({long[]}, {int})
void System.arraycopy({int[]}, 0, {int[]}, {#}, 1)`;

const VALUES = `
T {List<T>}.get({#})
T {List<+T>}.get({#})
T {Iterator<T>}.next()
Iterator<T> {List<T>}.iterator()
T {Deque<T>}.peekLast()
T {Map<K,T>}.getOrDefault({K}, {T})
T {Optional<T>}.orElseGet({Supplier<T>})
T {Stream<T>}.reduce({T}, {BinaryOperator<T>})
R {Function<T,R>}.apply({T})
R {Function<T,K>}.andThen({Function<K,R>}).apply({T})
K Collections.max({List<K>})
Optional<R> {Optional<T>}.map({Function<T,R>})
Optional<T> {Optional<T>}.filter({Predicate<T>})
Optional<T> {Stream<T>}.findFirst()
Stream<R> {Stream<T>}.map({Function<T,R>})
Stream<T> {Stream<T>}.filter({Predicate<T>})
Stream<T> {Stream<T>}.sorted({Comparator<T>})
Stream<T> {Stream<List<T>>}.flatMap(List::stream)
Stream<K> {Stream<K>}.distinct().limit(2)
Stream<R> {IntStream}.mapToObj({IntFunction<R>})
IntStream {IntStream}.map({IntUnaryOperator})
IntStream {Stream<T>}.mapToInt({ToIntFunction<T>})
IntStream Arrays.stream({int[]})
List<T> {Stream<T>}.collect(Collectors.<{=T}>toList())
Set<K> {Stream<K>}.collect(Collectors.<{=K}>toSet())
Map<K,List<T>> {Stream<T>}.collect(Collectors.groupingBy({Function<T,K>}))
Comparator<T> {Comparator<T>}.reversed()
Predicate<T> {Predicate<T>}.negate().or({Predicate<T>})
int {IntStream}.sum()
int {Collection<+T>}.size()
int {CharSequence}.length()
int {String}.hashCode()
int {Comparable<K>}.compareTo({K})
int {Number}.intValue()
int {int[]}.length
int Math.floorMod({int}, 5)
long {Number}.longValue()
long Math.round({double})
long Math.max({int}, {long})
double {Number}.doubleValue()
double {Stream<T>}.mapToDouble({ToDoubleFunction<T>}).max().orElse(0)
float Math.abs({float})
byte {Number}.byteValue()
char ({String} + "yz").charAt({#})
boolean {Object}.equals({Object})
boolean Objects.equals({T}, {T})
boolean {Collection<T>}.contains({T})
boolean {Stream<T>}.anyMatch({Predicate<T>})
String log.Log.cut({Object}.toString())
String String.valueOf({char[]})
String ({String} + "y").substring({#}).toUpperCase()
String Long.toHexString({long})
String String.format("%s|%4d", {boolean}, {int})
String log.Log.cut({Stream<String>}.collect(Collectors.joining("+")))
int[] {IntStream}.toArray()
int[] Arrays.copyOf({int[]}, 3)
String[] {Stream<String>}.toArray(String[]::new)`;

interface Recipe {
  result: Type;
  /** Texts and holes in turn. */
  parts: string[];
}

const read = (table: string): Recipe[] =>
  table
    .trim()
    .split('\n')
    .map((line) => ({
      result: jdkType(line.slice(0, line.indexOf(' '))),
      parts: line.slice(line.indexOf(' ') + 1).split(/[{}]/),
    }));

const RECIPES = {
  basic: read(BASIC),
  inferred: read(INFERRED),
  effect: read(EFFECTS),
  value: read(EFFECTS + VALUES),
};
const FREE = ['T', 'R', 'K'].map(jdkType);

function fill(scope: Scope, { result, parts }: Recipe, bindings: Bindings): Typed {
  const bind = (type: Type): Type =>
    substitute(
      type,
      bindRest(
        scope,
        FREE.filter((it) => mentions(type, it)),
        bindings,
      ),
    );
  const hole = (text: string, isReceiver: boolean): Code => {
    if (text === '#') return index(scope);
    if (text.startsWith('=')) return bind(jdkType(text.slice(1))).text;
    const type = bind(jdkType(text));
    if (type.of?.isFunctional && !isReceiver) return lambda(scope, type, exact);
    const held = scope.locals.some((it) => it.type.text === type.text);
    return exact(scope, isReceiver && !held && !/[+-]/.test(text) ? subtypeOf(scope, type) : type);
  };
  const filled = parts.map((it, i) => (i % 2 ? hole(it, parts[i + 1].startsWith('.')) : it));
  return { code: { parts: filled }, type: bind(result) };
}

export function recipe(scope: Scope, type: Type, kind: keyof typeof RECIPES = 'value'): Code | undefined {
  const fitting = RECIPES[kind]
    .map((it) => ({ it, bindings: new Map<Type, Type>() }))
    .filter(({ it, bindings }) => unify(it.result, type, FREE, bindings) && hasSoundKey(bindings));
  const specific = fitting.filter(({ it }) => it.result.kind !== 'variable');
  const chosen =
    pickIfAny(scope, scope.dice.percent(70) ? specific : fitting) ??
    (kind === 'basic' ? fitting[0] : undefined);
  return chosen && fill(scope, chosen.it, chosen.bindings).code;
}

/** A call that changes or walks something, which is a variable's value if one fits. */
export function jdkEffect(scope: Scope): Typed {
  const onLocals = RECIPES.effect.flatMap((it) =>
    scope.locals
      .map(({ type }) => ({ it, type, bindings: new Map<Type, Type>() }))
      .filter(({ type, bindings }) => unify(jdkType(it.parts[1]), type, FREE, bindings)),
  );
  const chosen = pickIfAny(scope, onLocals);
  return fill(
    scope,
    chosen?.it ?? scope.dice.pick(RECIPES.effect),
    chosen?.bindings ?? new Map<Type, Type>(),
  );
}
