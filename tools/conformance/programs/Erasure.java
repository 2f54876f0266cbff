import java.util.*;
import java.util.function.*;

/** Where the JVM finds out about an unchecked cast, and where it does not. */
public class Erasure {
  static class Leaf implements Shape { int size = 1; public String name() { return "leaf"; } }
  static class Pair implements Shape { public String name() { return "pair"; } }
  interface Shape { String name(); }
  static class Box<T> { T held; }
  static class ByName implements Comparator<Leaf> { public int compare(Leaf a, Leaf b) { return 0; } }
  enum Colour { RED }

  static <T> T as(Object value) { return (T) value; }
  static <T extends Shape> T asShape(Object value) { return (T) value; }
  static <T> T either(T first, Supplier<T> second) { return second.get(); }
  static <T> List<T> holding(Object value) { return as(new ArrayList<Object>(List.of(value))); }
  static void take(Leaf leaf) {}
  static Leaf give(List<Leaf> all) { return all.get(0); }

  static void attempt(String name, Runnable work) {
    try {
      work.run();
      System.out.println(name + ": passes");
    } catch (ClassCastException e) {
      System.out.println(name + ": " + e.getMessage().replaceAll("Erasure[$.]| \\(.*", ""));
    }
  }

  static void refused(String name, Runnable work) {
    try {
      work.run();
      System.out.println(name + ": passes");
    } catch (ClassCastException e) {
      System.out.println(name + ": refused");
    }
  }

  public static void main(String[] args) {
    List<Leaf> leaves = holding(new Pair());
    List<String> texts = holding(1);
    List<Integer> numbers = holding("one");
    Box<Leaf> box = new Box<>();
    Erasure.<Box<Object>>as(box).held = "text";

    attempt("assigned", () -> { Leaf leaf = leaves.get(0); });
    attempt("var", () -> { var leaf = leaves.get(0); });
    attempt("argument", () -> take(leaves.get(0)));
    attempt("returned", () -> give(leaves));
    attempt("receiver", () -> leaves.get(0).name());
    attempt("field", () -> { int size = leaves.get(0).size; });
    attempt("written field", () -> leaves.get(0).size = 2);
    attempt("generic field", () -> box.held.name());
    attempt("loop", () -> { for (Leaf leaf : leaves) {} });
    attempt("unboxed", () -> { int number = numbers.get(0); });
    attempt("operand", () -> { boolean big = numbers.get(0) > 1; });
    attempt("index", () -> { int number = (new int[1])[numbers.get(0)]; });
    attempt("joined", () -> { String text = "" + texts.get(0); });
    attempt("string", () -> texts.get(0).length());
    attempt("interface", () -> { Shape shape = as("text"); });
    attempt("bound", () -> asShape(1));
    attempt("switch", () -> { switch (Erasure.<Colour>as("RED")) { case RED: } });
    attempt("thrown", () -> { throw Erasure.<RuntimeException>as("text"); });
    attempt("lambda", () -> leaves.forEach(leaf -> {}));
    attempt("reference", () -> leaves.forEach(Leaf::name));
    attempt("bridge", () -> Erasure.<Comparator<Object>>as(new ByName()).compare("a", "b"));
    attempt("conditional", () -> { Leaf leaf = args.length == 0 ? leaves.get(0) : null; });
    refused("array", () -> { Object[] all = as(new Leaf()); });
    refused("element", () -> { Object first = Erasure.<Object[]>as("text")[0]; });
    refused("length", () -> { int length = Erasure.<Object[]>as("text").length; });
    refused("references as ints", () -> { int[] all = as(new Object[] { "0" }); });
    refused("ints as references", () -> { Object[] all = (Object[]) (Object) new int[1]; });
    refused("ints as longs", () -> { long[] all = as(new int[1]); });
    refused("array as a class", () -> { Leaf leaf = as(new Object[1]); });

    attempt("dropped", () -> leaves.get(0));
    attempt("as an Object", () -> { Object any = leaves.get(0); });
    attempt("as a supertype", () -> { Shape shape = leaves.get(0); });
    attempt("loop of Objects", () -> { for (Object any : leaves) {} });
    attempt("either as an Object", () -> { Object any = args.length == 0 ? leaves.get(0) : leaves.get(1); });
    attempt("compared", () -> { boolean none = leaves.get(0) == null; });
    attempt("tested", () -> { boolean is = leaves.get(0) instanceof Shape; });
    attempt("null", () -> { Leaf leaf = as(null); });
    attempt("string as an interface", () -> { CharSequence text = as("text"); Comparable<String> key = as("text"); });
    attempt("rows", () -> { Object[] rows = as(new int[1][1]); int[] row = as(rows[0]); });
    attempt("lower bound", () -> {
      List<? super String> any = new ArrayList<Object>(List.of(1));
      System.out.println(any.get(0));
    });
    attempt("inferred from the target", () -> { Shape shape = either(new Leaf(), () -> new Pair()); });
    System.out.println((Object) new int[1] instanceof Object[] || (Object) new String[1] instanceof int[]);
  }
}
