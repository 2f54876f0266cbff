package java.util;

import java.io.Serializable;

/** The generator that the JDK specifies, so a seed gives the same numbers. */
@Changes
public class Random implements Serializable {
  private static final long MULTIPLIER = 0x5deece66dL;
  private static final long MASK = (1L << 48) - 1;

  private long state;
  // Gaussian numbers come in pairs. NaN unless one is left.
  private double spareGaussian;

  public Random() { this((long) (Math.random() * MASK)); }
  public Random(long seed) { setSeed(seed); }

  public void setSeed(long seed) {
    state = (seed ^ MULTIPLIER) & MASK;
    spareGaussian = Double.NaN;
  }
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

  public int nextInt(int origin, int bound) {
    if (origin >= bound) throw new IllegalArgumentException("bound must be greater than origin");
    int range = bound - origin;
    int bits = nextInt();
    if ((range & range - 1) == 0) return (bits & range - 1) + origin;
    if (range < 0) {
      while (bits < origin || bits >= bound) bits = nextInt();
      return bits;
    }
    while ((bits >>> 1) + range - 1 - (bits >>> 1) % range < 0) bits = nextInt();
    return (bits >>> 1) % range + origin;
  }

  @Changes("$0 $1") public void nextBytes(byte[] bytes) {
    for (int i = 0, bits = 0; i < bytes.length; i++, bits >>= 8) bytes[i] = (byte) (i % 4 == 0 ? bits = nextInt() : bits);
  }

  public double nextGaussian() {
    double gaussian = spareGaussian;
    spareGaussian = Double.NaN;
    while (Double.isNaN(gaussian)) {
      double x = 2 * nextDouble() - 1;
      double y = 2 * nextDouble() - 1;
      double square = x * x + y * y;
      if (square >= 1 || square == 0) continue;
      double factor = Math.sqrt(-2 * Math.log(square) / square);
      gaussian = x * factor;
      spareGaussian = y * factor;
    }
    return gaussian;
  }

  protected int next(int bits) {
    state = (state * MULTIPLIER + 11) & MASK;
    return (int) (state >>> (48 - bits));
  }
}
