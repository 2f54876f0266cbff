package java.util.concurrent;

import java.util.Random;

public class ThreadLocalRandom extends Random {
  private static final ThreadLocalRandom SHARED = new ThreadLocalRandom();

  private ThreadLocalRandom() {}

  @Reads public static ThreadLocalRandom current() { return SHARED; }
  public double nextDouble(double bound) { return nextDouble(0, bound); }

  public double nextDouble(double origin, double bound) {
    if (!(origin < bound)) throw new IllegalArgumentException("bound must be greater than origin");
    return Math.min(origin + nextDouble() * (bound - origin), Math.nextDown(bound));
  }
}
