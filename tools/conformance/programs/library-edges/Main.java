import java.util.*;

public class Main {
  static void attempt(Runnable code) {
    try {
      code.run();
      System.out.println("returns");
    } catch (RuntimeException e) {
      System.out.println(e);
    }
  }

  public static void main(String[] args) {
    String texts = "\u0131\u00b29S|a9S|a S|aS9b|aS b|aS.b|a.S|a'S|9S|a_S|a-S|aS-b|aS9|a,S|a9,9S|a\u0301S|a..S|a:S|a\u4e00S|a\u05d0S|a$9S|SS|S";
    for (String text : texts.split("\\|")) System.out.print(text.replace('S', '\u03a3').toLowerCase().contains("\u03c2") + " ");
    System.out.println(new StackTraceElement("a", "b", "c", 4).hashCode());
    attempt(() -> System.getProperty(""));
    attempt(() -> new Error().setStackTrace(new StackTraceElement[] {null}));
    attempt(() -> Map.of(16, 4).values().retainAll(List.of()));
    attempt(() -> Set.of(1, 2, 3).iterator().remove());
    Map<Integer, Integer> map = new LinkedHashMap<>(Map.of(1, 1));
    attempt(() -> map.entrySet().forEach(entry -> map.put(2, 2)));
    java.util.stream.IntStream chars = "ab".chars();
    chars.sum();
    attempt(() -> chars.forEach(null));
  }
}
