import java.util.*;

/** Crowded buckets become trees, whose shapes decide the order of a HashMap. */
public class HashTrees {
  public static void main(String[] args) {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      Map<Object, Integer> map = new HashMap<>();
      int orders = 0;
      for (int step = 0; step < 500; step++) {
        Object key = key(random, seed);
        int action = random.nextInt(step % 200 < 120 ? 6 : 16);
        if (action < 3) map.put(key, step);
        else if (action == 3) map.merge(key, step, Integer::sum);
        else if (action == 4) map.keySet().removeIf(each -> each.equals(key));
        else map.remove(key);
        orders = 31 * orders + new ArrayList<>(map.keySet()).hashCode();
      }
      System.out.println(seed + ": " + map.size() + " keys, " + orders);
    }
  }

  static Object key(Random random, int seed) {
    if (seed % 3 > 0) return (random.nextInt(10 * seed) - 20) * (seed % 3 == 1 ? 32 : 1024);
    // "Aa" and "BB" have the same hash.
    String text = "";
    for (int i = 0; i < 5; i++) text += random.nextBoolean() ? "Aa" : "BB";
    return text;
  }
}
