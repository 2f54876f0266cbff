package java.util;

import java.io.Serializable;

/** The generator that the JDK specifies, so a seed gives the same numbers. */
@Changes
public class Random implements Serializable {
  private static final long MULTIPLIER = 0x5deece66dL;
  private static final long MASK = (1L << 48) - 1;

  private long state;

  public Random() { this((long) (Math.random() * MASK)); }
  public Random(long seed) { setSeed(seed); }

  public void setSeed(long seed) { state = (seed ^ MULTIPLIER) & MASK; }
  public int nextInt() { return next(32); }
  public long nextLong() { return ((long) next(32) << 32) + next(32); }
  public boolean nextBoolean() { return next(1) != 0; }
  public float nextFloat() { return next(24) / (float) (1 << 24); }
  public double nextDouble() { return (((long) next(26) << 27) + next(27)) / (double) (1L << 53); }

  public int nextInt(int bound) {
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if (Integer.bitCount(bound) == 1) return (int) ((long) bound * next(31) >> 31);
    while (true) {
      int bits = next(31);
      boolean isInWholeCycle = bits - bits % bound <= Integer.MAX_VALUE - (bound - 1);
      if (isInWholeCycle) return bits % bound;
    }
  }

  protected int next(int bits) {
    state = (state * MULTIPLIER + 11) & MASK;
    return (int) (state >>> (48 - bits));
  }
}
