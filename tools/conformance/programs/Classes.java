import java.util.*;

public class Classes {
  static void say(Object it) { System.out.println(it); }

  interface Shape { double area(); int SIDES = 4; List<String> NAMES = new ArrayList<>(); }
  static abstract class Base<T extends Comparable<T>> implements Iterable<T> {
    protected int size = 1;
    String name = describe();
    abstract String describe();
    T best() { T best = null; for (T it : this) if (best == null || it.compareTo(best) > 0) best = it; return best; }
    private String secret() { return "base"; }
    String reveal() { return secret(); }
    static String kind() { return "Base"; }
  }
  static class Words extends Base<String> {
    int size = 2;
    String late = "set";
    String describe() { return "late is " + late; }
    private String secret() { return "words"; }
    static String kind() { return "Words"; }
    public Iterator<String> iterator() { return Arrays.asList("pear", "fig", "quince").iterator(); }
    int size() { return size * 10 + super.size + ((Base<String>) this).size; }
  }
  static class Counter implements Comparable<Counter>, Cloneable {
    static int made;
    final int id = ++made;
    int[] cells = { 1, 2 };
    public int compareTo(Counter other) { return other.id - id; }
    @Override public boolean equals(Object other) { return other instanceof Counter && ((Counter) other).id % 2 == id % 2; }
    @Override public int hashCode() { return id % 2; }
    @Override public String toString() { return "#" + id; }
    @Override public Counter clone() {
      try { return (Counter) super.clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(e); }
    }
  }
  static class Plain { public String accept(String text) { return "plain " + text; } }
  interface Acceptor<T> { Object accept(T value); }
  static class Inherited extends Plain implements Acceptor<String> {}

  int depth = 7;
  class Inner {
    int depth = 8;
    class Deeper extends Inner { int sum() { return depth + Inner.this.depth + Classes.this.depth + own(); } }
    int own() { return twice(); }
  }
  private int twice() { return depth * 2; }

  enum Level {
    LOW(1), HIGH(10) { @Override int weight() { return -super.weight(); } };
    private static final Map<Integer, Level> BY_WEIGHT = new HashMap<>();
    static { for (Level it : values()) BY_WEIGHT.put(it.weight, it); }
    private final int weight;
    Level(int weight) { this.weight = weight; }
    int weight() { return weight; }
  }
  static class Resource implements AutoCloseable {
    final String name;
    Resource(String name) { this.name = name; say("open " + name); }
    public void close() { say("close " + name); }
  }
  static class Failure extends RuntimeException {
    int line; String name; 
    Failure(int line) { this.line = line; name = "n"; }
    @Override public String getMessage() { return "line " + line + name; }
  }

  static int tried() {
    int n = 0;
    try { try { throw new Failure(3); } finally { n += 1; } } catch (Failure e) { n += 10; return n; } finally { n += 100; say("n " + n); }
  }
  static <T> T pick(T first, T second) { return first != null ? first : second; }
  static String many(String head, Object... rest) { return head + rest.length + Arrays.toString(rest); }
  static long fib(int n, Map<Integer, Long> memo) {
    if (n < 2) return n;
    Long known = memo.get(n);
    if (known == null) memo.put(n, known = fib(n - 1, memo) + fib(n - 2, memo));
    return known;
  }

  public static void main(String[] args) {
    Words words = new Words();
    say(words.name + " " + words.best() + " " + words.size() + " " + words.reveal() + " " + Words.kind() + Base.kind());
    Counter a = new Counter(), b = new Counter(), c = new Counter(), copy = a.clone();
    copy.cells[0] = 9;
    say(new TreeSet<>(Arrays.asList(a, b, c)) + " " + new HashSet<>(Arrays.asList(a, b, c)) + " " + copy + a.cells[0] + (copy == a) + copy.equals(c));
    Acceptor<String> acceptor = new Inherited();
    say(acceptor.accept("x"));
    say(new Classes().new Inner().new Deeper().sum());
    say(Level.BY_WEIGHT + " " + Level.HIGH.weight() + Level.valueOf("LOW").compareTo(Level.HIGH) + EnumSet.allOf(Level.class) + Level.HIGH.getDeclaringClass().getSimpleName());
    try (Resource first = new Resource("a"); Resource second = new Resource("b")) { throw new Failure(5); }
    catch (Failure e) { say(e + " " + e.getLocalizedMessage()); }
    say(tried());
    say(pick(null, 5) + 1 + pick("a", null).toUpperCase() + many("h") + many("h", 1, 'c', 2.0f, null) + many("h", (Object[]) new String[] { "p", "q" }));
    say(fib(90, new HashMap<>()));
    Shape.NAMES.add("n");
    final int scale = Shape.SIDES;
    class Square implements Shape {
      final double side;
      Square(double side) { this.side = side; }
      public double area() { return side * side * scale; }
      Square bigger() { return new Square(side + 1); }
    }
    say(new Square(1.5).bigger().area() + " " + Shape.NAMES);
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      final int n = i;
      shapes.add(new Square(n) { double extra = n; @Override public double area() { return super.area() + extra; } });
    }
    for (Shape it : shapes) say(it.area() + " " + (it instanceof Square));
    Map<String, Integer> filled = new HashMap<String, Integer>() {{ put("one", 1); put("two", size() + 1); }};
    say(filled);
    Object[] things = { "s", 1, 1L, 'c', 1.0, new int[0], a, null, Level.LOW };
    for (Object it : things) say((it instanceof Comparable) + " " + (it instanceof Number) + " " + (it instanceof CharSequence) + " " + (it instanceof int[]) + " " + (it == null || it instanceof int[] ? "-" : it.getClass().getName()));
    Integer small = 127, same = 127, large = 1000, other = 1000;
    small++; small--; large += 1; Character letter = 'a'; letter++; Long wide = 5L; wide <<= 40; Double half = 0.5; half *= 3;
    say((small == same) + " " + (large == other) + " " + large.equals(1001) + " " + wide.equals(5) + letter + wide + " " + half + " " + (large > other));
    String nothing = null, both = nothing + nothing;
    nothing += 1;
    say(both + nothing + (char) 65 + 1 + 2 + 'b' + 1.0f / 3 + 1e10 + 100L + (1 + 2) + null);
    try { Object text = "t"; say((Integer) text); } catch (ClassCastException e) { say("cast"); }
    try { String none = null; say(none.equals("x")); } catch (NullPointerException e) { say("null 1"); }
    try { Integer none = null; int n = none; say(n); } catch (NullPointerException e) { say("null 2"); }
    try { int[] none = null; none[0] = 1; } catch (NullPointerException e) { say("null 3"); }
    try { say(new int[-1].length); } catch (NegativeArraySizeException e) { say(e.getMessage()); }
    try { String none = null; switch (none) { default: say("default"); } } catch (NullPointerException e) { say("null 4"); }
    try { throw null; } catch (NullPointerException e) { say("null 5"); }
    int[][] jagged = new int[3][];
    jagged[1] = new int[] { 4, 5 };
    int i = 0;
    jagged[1][i++] += jagged[1][i]++ * 2;
    long[] longs = new long[2]; longs[0]--; longs[1] = longs[0] >>> 1; char[] chars = { 'x', 121 }; chars[0] += 2;
    say(Arrays.deepToString(jagged) + Arrays.toString(longs) + new String(chars) + i + String.valueOf(chars) + chars.length);
    say(Integer.MIN_VALUE / -1 + " " + -2147483648 + " " + -Integer.MIN_VALUE + " " + -7 % 7 + " " + -7 / 2 + " " + (byte) 200 + " " + (short) 70000 + " " + (int) 1e20 + " " + (long) Double.NaN + " " + (char) -1 + 0);
    say(0xFFFFFFFF + " " + 0777 + " " + 0b101 + " " + 1_000 + " " + 0x1.8p1 + " " + -9223372036854775808L + " " + (5 >>> 33) + " " + (-5L >> 65) + " " + (1 << 35L) + " " + ~5L + " " + 5 % -3.5 + " " + - -1 + " " + 1 / -0.0 + " " + (0.1f + 0.2f) + " " + (float) 16777217L);
    byte narrow = 10; narrow >>>= 1; narrow *= 100; short shorter = (short) (narrow + 1); final char base = 'a'; int n = 1;
    say(narrow + " " + shorter + " " + (n > 0 ? base : 0) + (n > 0 ? 1 : 'b') + (n > 0 ? (Object) 1 : "s") + (n > 0 ? 1 : 2L) + (n > 0 ? null : 0) + (true ^ n > 0) + (true & false | true));
    outer: for (int x = 0, y = 5; ; x++, y--) {
      switch (x) {
        case 0: int shared = 4; say(shared); continue;
        case 1: shared = 6; say(shared); break;
        case Shape.SIDES - 1: break outer;
        default: continue outer;
      }
      do { if (y == 4) continue; say("never"); } while (false);
      say("after " + y);
    }
    int function = 1, let = 2, Math = 3, arguments = 4, P = 5, $x = 6; long big = 3;
    say(function + let + Math * arguments + P + $x + " " + big * Math + " " + "\u0041\101\t\\u0041".length());
  }
}
