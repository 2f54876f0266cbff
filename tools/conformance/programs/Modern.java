import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import static java.lang.Math.max;
import static java.util.Arrays.*;

public class Modern {
  static void say(Object it) { System.out.println(it); }

  sealed interface Expr permits Num, Add {}
  record Num(int value) implements Expr {
    Num { if (value < 0) value = -value; }
  }
  record Add(Expr left, Expr right) implements Expr {
    static Add of(int a, int b) { return new Add(new Num(a), new Num(b)); }
  }
  record Pair<A, B>(A first, B second) {}
  interface Greeter {
    String name();
    default String greet() { return prefix() + name(); }
    private String prefix() { return "hello "; }
    static Greeter of(String name) { return () -> name; }
  }
  interface Loud extends Greeter {
    default String greet() { return Greeter.super.greet().toUpperCase(); }
  }
  static class Both implements Greeter, Loud { public String name() { return "both"; } }
  enum Day { MON, SAT, SUN }

  static int eval(Expr e) {
    if (e instanceof Num n && n.value() >= 0) return n.value();
    if (!(e instanceof Add add)) throw new IllegalStateException();
    return eval(add.left()) + eval(add.right());
  }
  static <T, R> List<R> map(List<T> list, Function<? super T, ? extends R> f) {
    var result = new ArrayList<R>();
    for (var it : list) result.add(f.apply(it));
    return result;
  }
  @SuppressWarnings("unchecked")
  static <T> T stored() { return (T) (Object) 255; }
  int field = 3;
  IntSupplier reader() { return () -> this.field++ + field; }

  public static void main(String[] args) {
    Add sum = Add.of(-1, 2);
    say(sum + " " + eval(new Add(sum, sum)) + " " + sum.equals(Add.of(1, 2)) + " " + new Pair<>("a", 1.5).second().intValue() + new Num(7).hashCode());
    Loud loud = () -> "you";
    say(Greeter.of("me").greet() + " " + loud.greet() + " " + new Both().greet());
    for (Day day : Day.values()) {
      int hours = switch (day) { case SAT, SUN -> 0; default -> { int base = 4; yield base * 2; } };
      switch (day) { case MON -> say("work " + hours); default -> say("rest " + hours); }
    }
    say(switch ("b") { case "a": yield 1; case "b": default: yield 2.5; });
    say("""
        two
          lines\
         joined \"""
        """);
    List<String> words = new ArrayList<>(List.of("pear", "fig", "apple", "kiwi"));
    words.sort(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder()));
    say(words);
    words.sort(Comparator.comparingInt((String it) -> it.length() % 2).thenComparing(String::toString));
    say(words + " " + Integer.toHexString(Modern.<Integer>stored()) + "abc".substring(Modern.<Integer>stored() - 254));
    words.sort((a, b) -> a.charAt(1) - b.charAt(1));
    words.removeIf(it -> it.startsWith("k"));
    words.forEach(System.out::print);
    say(map(words, String::length).get(0) + 1 + " " + map(asList(1, 2), it -> it * 1.5) + map(words, StringBuilder::new).get(1).reverse());
    say(words.stream().map(s -> s.charAt(0)).collect(Collectors.toList()).get(0) + 1);
    say(words.stream().filter(s -> s.length() > 3).map(String::toUpperCase).collect(Collectors.joining("+")) + words.stream().mapToInt(String::length).sum());
    Map<Character, List<String>> groups = new TreeMap<>();
    for (String word : words) groups.computeIfAbsent(word.charAt(0), key -> new ArrayList<>()).add(word);
    groups.forEach((key, list) -> say(key + "=" + list.get(0).length()));
    Map<String, Integer> counts = new HashMap<>();
    for (String it : "a b a".split(" ")) counts.merge(it, 1, Integer::sum);
    say(counts + " " + Optional.ofNullable(counts.get("c")).map(n -> n + 1).orElseGet(() -> -1));
    Function<Integer, Function<Integer, Integer>> adder = a -> b -> a + b;
    Supplier<List<String>> maker = ArrayList::new;
    IntFunction<int[]> arrays = int[]::new;
    BinaryOperator<Integer> larger = Math::max;
    Runnable[] tasks = { () -> say("task"), (Runnable) () -> { if (words.isEmpty()) return; say("other"); } };
    for (Runnable it : tasks) it.run();
    say(adder.apply(1).andThen(x -> x * 2).apply(3) + " " + maker.get().size() + arrays.apply(3).length + larger.apply(2, 9) + max(1L, 2) + new Modern().reader().getAsInt());
  }
}
