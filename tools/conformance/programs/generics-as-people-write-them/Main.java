import java.util.*; import java.util.function.*; import java.util.stream.*;
import static java.util.stream.Collectors.*;
public class Main {
  sealed interface Shape permits Sq, Ci {} record Sq(int s) implements Shape {} record Ci(double r) implements Shape { Ci { if (r < 0) throw new IllegalArgumentException("neg"); } Ci(String t) { this(Double.parseDouble(t)); } }
  record Pair<A, B>(A a, B b) { <C> Pair<C, B> with(Function<? super A, ? extends C> f) { return new Pair<>(f.apply(a), b); } }
  record P(String name, int age, char c, double d, long l, boolean b, float f) {}
  @interface Note { String value() default "x"; }
  interface Visitor<R> { R num(int n); R add(Node a, Node b); } interface Node { <R> R accept(Visitor<R> v); }
  static Node num(int n) { return new Node() { public <R> R accept(Visitor<R> v) { return v.num(n); } }; }
  static Node add(Node a, Node b) { return new Node() { @Override public <R> R accept(Visitor<R> v) { return v.add(a, b); } }; }
  static <T extends Comparable<? super T>> T max(Collection<? extends T> c) { Iterator<? extends T> i = c.iterator(); T b = i.next(); while (i.hasNext()) { T x = i.next(); if (x.compareTo(b) > 0) b = x; } return b; }
  static <T extends Number & Comparable<T>> int both(T a, T b) { return a.intValue() + a.compareTo(b); }
  static <E extends Exception> void sneak(Exception e) throws E { throw (E) e; }
  static abstract class Bld<S extends Bld<S>> { int n; abstract S self(); S inc() { n++; return self(); } } static class B2 extends Bld<B2> { B2 self() { return this; } B2 two() { n += 2; return this; } }
  enum Op implements IntBinaryOperator { ADD("+") { public int applyAsInt(int a, int b) { return a + b; } }; final String s; Op(String s) { this.s = s; } static final Map<String, Op> BY = new HashMap<>(); static { for (Op o : values()) BY.put(o.s, o); } }
  static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
  static void p(Object o) { System.out.println(o); }
  class In { class Deep { String w() { return Main.this.nm + In.this.getClass().getName(); } } } String nm = "m";
  public static void main(String[] args) throws Exception {
    List<P> ps = List.of(new P("a", 3, 'x', 1.5, 2L, true, 1f), new P("bb", 1, 'y', -0.0, 3L, false, 2f), new P("cc", 3, 'z', Double.NaN, 1L << 40, true, 3f));
    p(ps); p(ps.get(2).hashCode()); p(ps.get(2).equals(new P("cc", 3, 'z', Double.NaN, 1L << 40, true, 3f)));
    p(ps.stream().collect(groupingBy(P::age, TreeMap::new, mapping(x -> x.name().toUpperCase(), joining("/")))));
    p(ps.stream().sorted(Comparator.comparing(P::age).reversed().thenComparing(x -> x.name())).map(P::name).collect(toList()));
    p(ps.stream().collect(collectingAndThen(toMap(P::name, x -> x.l() * 2, (a, b) -> a, LinkedHashMap::new), m -> m.get("bb") + 1)));
    p(ps.stream().collect(groupingBy(x -> x.name().length(), counting())).entrySet().stream().sorted(Map.Entry.<Integer, Long>comparingByValue().reversed()).map(e -> e.getKey() + e.getValue()).findFirst().get() * 2);
    p(ps.stream().flatMap(x -> x.name().chars().mapToObj(c -> (char) c)).distinct().map(c -> c + 1).reduce(0, Integer::sum));
    p(ps.stream().reduce(new ArrayList<String>(), (l, x) -> { l.add(x.name()); return l; }, (a, b) -> a).get(0).length());
    Map<String, List<Integer>> m = new TreeMap<>(); m.computeIfAbsent("k", k -> new ArrayList<>()).add(4); p(m.get("k").get(0) / 3);
    p(new Pair<>("x", 2).with(String::length).with(n -> n * 1.5).a() + 1); p(max(Arrays.asList(3, 9, 2)) % 2); p(both(2, 5));
    p(add(num(1), add(num(2), num(3))).accept(new Visitor<Long>() { public Long num(int n) { return (long) n; } public Long add(Node a, Node b) { return a.accept(this) * 10 + b.accept(this); } }) + 1);
    try { Main.<RuntimeException>sneak(new Exception("s")); } catch (Exception e) { p(e); }
    p(new B2().inc().two().inc().n); p(Op.BY.get("+").applyAsInt(2, 3)); p(Op.ADD.getClass().getName() + Op.ADD.getDeclaringClass()); p(fib(15));
    Shape s = new Ci("2"); p(s instanceof Ci c && c.r() > 1 ? c : s); try { new Ci(-1); } catch (RuntimeException e) { p(e); }
    p(new Main().new In().new Deep().w());
    Runnable r = (Runnable & java.io.Serializable) () -> p("both"); r.run();
    Function<Integer, Function<Integer, Integer>> cur = a -> b -> a * b; p(cur.apply(3).andThen(x -> x + "!").apply(4));
    Supplier<Supplier<String>> ss = () -> () -> "deep"; p(ss.get().get().length());
    List<Runnable> rs = new ArrayList<>(); for (Object o : List.of("a", 1, "b")) if (o instanceof String t) rs.add(() -> p(t)); rs.forEach(Runnable::run);
    int[][] grid = new int[2][]; grid[0] = new int[]{1}; p(Arrays.deepToString(grid)); p(Stream.of("a", "b").toArray(String[]::new).getClass().getSimpleName());
    try { String[] z = (String[]) new ArrayList<>(List.of("a")).toArray(); } catch (ClassCastException e) { p(e.getMessage()); }
    List<? super Integer> sup = new ArrayList<Object>(List.of("s")); p(sup.get(0)); sup.forEach(x -> p(x)); for (Object o : sup) p(o);
    StringBuilder sb = new StringBuilder("a"); p(sb + "" + sb.append("b")); char ch = 'a'; ch += 1.7; p(ch); long big = Long.MAX_VALUE; p((float) big + " " + (int) big + (byte) 300);
    p(Optional.of("q").map(x -> x + 1).filter(x -> !x.isEmpty()).orElseGet(() -> "n").length());
    class Cnt { int n; Cnt next(int k) { return k == 0 ? this : new Cnt() {{ n = k + args.length; }}.next(k - 1); } } p(new Cnt().next(3).n);
    p(IntStream.rangeClosed(1, 4).boxed().collect(groupingBy(i -> i % 2 == 0, summingInt(i -> i))));
    p(Collections.max(ps, Comparator.comparingDouble(x -> x.f())).name()); BiFunction<String, Integer, Character> at = String::charAt; p(at.apply("xyz", 1));
    try { Object o = null; synchronized (o) {} } catch (NullPointerException e) { p("npe"); } try { int[] a = null; a[0] = 1; } catch (NullPointerException e) { p(e.getMessage()); }
    try { Map<String, Integer> mm = new HashMap<>(); int z = mm.get("a"); } catch (NullPointerException e) { p(e.getMessage()); }
  }
}
