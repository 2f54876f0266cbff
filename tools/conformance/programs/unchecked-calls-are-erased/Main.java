import java.util.*;

public class Main {
  static void see(Object value) { System.out.println("object"); }
  static void see(int[] value) { System.out.println("array"); }
  static void see(String value) { System.out.println("string"); }
  static <T> T first(List<T> list, T fallback) { return list.isEmpty() ? fallback : list.get(0); }

  @SuppressWarnings({"unchecked", "rawtypes"})
  public static void main(String[] args) {
    Collection numbers = List.of(1);
    see(Collections.min(numbers, (Comparator) Comparator.naturalOrder()));
    List raw = new ArrayList();
    see(first(raw, "a"));
    see(first(new ArrayList<String>(), "a"));
    for (Object each : Collections.unmodifiableList(new ArrayList(numbers))) see(each);
  }
}
