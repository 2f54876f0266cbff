import java.util.*;

public class Scopes {
  static void say(Object it) { System.out.println(it); }
  static int note(String what) { System.out.print(what + " "); return 1; }

  static class Parent { static int a = note("parent"); static final int FIXED = 2 * 3; static void hello() { note("hello"); } }
  static class Child extends Parent { static int b = note("child"); static final String NAME = "c" + FIXED; }
  interface Limits { int[] SIZES = { note("sizes") }; }
  static class Early { static int first = peek(), second = 5; static int peek() { return second + 1; } }

  static class Chain<T> implements Iterable<T> {
    class Link { T value; Link next; Link(T value) { this.value = value; next = head; } }
    Link head;
    Chain<T> add(T value) { head = new Link(value); return this; }
    public Iterator<T> iterator() {
      return new Iterator<T>() {
        Link at = head;
        public boolean hasNext() { return at != null; }
        public T next() { T value = at.value; at = at.next; return value; }
      };
    }
    <U extends Number & Comparable<U>> double larger(U a, U b) { return (a.compareTo(b) > 0 ? a : b).doubleValue(); }
  }
  static abstract class Visitor<R, A> {
    abstract R visit(Integer node, A arg);
    abstract R visit(String node, A arg);
    R dispatch(Object node, A arg) { return node instanceof Integer ? visit((Integer) node, arg) : visit((String) node, arg); }
  }
  static class Printer extends Visitor<String, StringBuilder> {
    String visit(Integer node, StringBuilder into) { return into.append(node + 1).toString(); }
    String visit(String node, StringBuilder into) { return into.append(node.length()).toString(); }
  }
  static class Louder extends Printer { String visit(String node, StringBuilder into) { return super.visit(node + node, into) + "!"; } }
  static class Table extends HashMap<String, Integer> {
    int size = -1, misses;
    @Override public Integer get(Object key) { Integer found = super.get(key); return found != null ? found : Integer.valueOf(misses++); }
  }
  static class Range extends AbstractList<Integer> {
    public Integer get(int index) { return index * index; }
    public int size() { return 4; }
  }
  static class Tree<T extends Tree<?>> { T next; int depth() { return next == null ? 1 : next.depth() + 1; } }
  static class Odd {
    static String name = "static", prototype = "p"; static int length = 3;
    int constructor = 1, toString = 2, then = 3, __proto__ = 4;
    static int call() { return length; }
    int valueOf() { return constructor + toString + then + __proto__; }
  }

  String label = "outer";
  String describe() { return label; }
  class Twin extends Scopes {
    Twin() { label = "twin"; }
    String both() { return describe() + Scopes.this.describe() + Twin.super.describe(); }
  }
  Runnable later(final String word) {
    class Step implements Runnable {
      String kept = word + label;
      class Part { String text() { return kept + word; } }
      public void run() {
        new Object() { void go() { String before = word; { String word = "own"; say(new Part().text() + before + word + describe()); } } }.go();
      }
    }
    return new Step() { public void run() { kept += "?"; super.run(); } };
  }

  static int sum(int... all) { int n = 0; for (int it : all) n += it; return n; }
  static String which(long it) { return "long"; }
  static String which(Integer it) { return "Integer"; }
  static String which(Object... it) { return "many"; }
  static String which(CharSequence it) { return "text " + it.length() + it.charAt(0) + it.subSequence(0, 1); }
  @SuppressWarnings("finally")
  static int overridden() { for (int i = 0; ; i++) { try { if (i < 2) continue; return i; } finally { if (i == 2) return -i; } } }

  public static void main(String[] args) {
    say(Child.NAME + Child.FIXED); say(Child.a); Child.hello(); say(Child.b); say(Limits.SIZES.length); say(Early.first + " " + Early.second);
    Chain<String> chain = new Chain<String>().add("a").add("bc");
    for (String it : chain) say(it.length());
    say(chain.head.value.length() + chain.head.next.value.toUpperCase() + chain.larger(2, 7) + chain.<Double>larger(2.5, 1.0));
    Visitor<String, StringBuilder> visitor = new Louder();
    say(visitor.dispatch(1, new StringBuilder()) + visitor.dispatch("ab", new StringBuilder("n")));
    Table table = new Table();
    table.put("a", 5);
    Map<String, Integer> map = table;
    say(map.get("a") + " " + map.get("b") + table.get("c") + table.size + table.size() + " " + table + new Range() + new Range().contains(9));
    say(Odd.name + Odd.prototype + Odd.call() + new Odd().valueOf());
    say(new Scopes().new Twin().both());
    new Scopes().later("w").run();
    enum Colour { RED, GREEN }
    record Point(int x, double y) { Point(int x) { this(x, 0.5); } }
    interface Named { String name(); }
    Named named = new Named() { public String name() { return Colour.valueOf("GREEN") + " " + new Point(2); } };
    say(named.name() + Colour.RED.ordinal() + new Point(1).equals(new Point(1, 0.5)));
    say(sum() + sum(1, 'a') + sum(new int[] { 2 }) + which(1) + which((Integer) 1) + which(1.0) + which("s") + which(new StringBuilder("b")) + which() + which('c'));
    say(overridden() + new Tree<Tree<?>>().depth());
    String[] texts = { "a", null };
    texts[0] += 'b'; texts[1] += 1.0; Object any = "o"; any += "p";
    Character boxed = 'x'; Byte small = 3; Boolean flag = null; Short tiny = 4;
    found: switch (boxed) { case 'x': for (;;) { if (small == 3) break found; } default: say("never"); }
    say(Arrays.asList(texts) + " " + any + (boxed + 1) + (char) (boxed + 1) + small * tiny + flag + (flag == null ? small : tiny) + Collections.<String>emptyList().size());
    long counter = Integer.MAX_VALUE; counter++; int cut = (int) counter; float f = 1; f /= 3; f++; double d = f; char c = 65535; c++;
    counter *= 1.5; cut -= 1L; cut %= 7.5; d -= 'a';
    say(counter + " " + cut + " " + f + " " + d + " " + (int) c + " " + (counter > 1e9) + (counter == 3221225472.0) + (5L / 2) + (-5L % 3) + (long) -0.9 + (3 & 5L) + (byte) 300L + (char) 97L + (int) 'a' / 2.0f);
    int a = 1; a = a++ + a++ * a--; int[] cells = { 0, 1, 2 }; int i = 0; cells[i] = i = 2; cells[--i] += i--;
    say(a + Arrays.toString(cells) + i + (a < 0 & ++i > 0) + i + (i = 4) * i + -(-i) + +-i + (~i ^ 1) + !(i > 2 == true));
  }
}
