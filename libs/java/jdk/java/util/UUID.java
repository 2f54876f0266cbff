package java.util;

import java.io.Serializable;

@Reads
public final class UUID implements Serializable, Comparable<UUID> {
  private final long high;
  private final long low;

  public UUID(long high, long low) {
    this.high = high;
    this.low = low;
  }

  /** Its chance is not fit for secrets. */
  @Varies public static UUID randomUUID() { return new UUID(randomBits() & ~0xf000L | 0x4000, randomBits() >>> 2 | Long.MIN_VALUE); }

  public static UUID fromString(String uuid) {
    if (uuid.length() > 36) throw new IllegalArgumentException("UUID string too large");
    String[] parts = uuid.split("-", -1);
    if (parts.length != 5) throw new IllegalArgumentException("Invalid UUID string: " + uuid);
    return new UUID(bits(parts[0], 32) << 32 | bits(parts[1], 16) << 16 | bits(parts[2], 16), bits(parts[3], 16) << 48 | bits(parts[4], 48));
  }

  public long getMostSignificantBits() { return high; }
  public long getLeastSignificantBits() { return low; }
  public int version() { return (int) (high >> 12 & 15); }
  public int variant() { return low >= 0 ? 0 : (int) (low >>> (low << 1 < 0 ? 61 : 62)); }
  public int compareTo(UUID other) { return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low); }
  public boolean equals(Object other) { return other instanceof UUID && compareTo((UUID) other) == 0; }
  public int hashCode() { return Long.hashCode(high ^ low); }

  public String toString() {
    return hex(high >> 32, 8) + "-" + hex(high >> 16, 4) + "-" + hex(high, 4) + "-" + hex(low >> 48, 4) + "-" + hex(low, 12);
  }

  public Object toJSON() { return toString(); }

  private static long randomBits() { return (long) (Math.random() * 0x1p32) << 32 | (long) (Math.random() * 0x1p32); }
  private static String hex(long bits, int digits) { return Long.toHexString(bits & (1L << 4 * digits) - 1 | 1L << 4 * digits).substring(1); }

  private static long bits(String digits, int count) {
    for (int i = digits.startsWith("+") ? 1 : 0; i < digits.length(); i++) {
      if (Character.digit(digits.charAt(i), 16) < 0) throw new NumberFormatException("Error at index " + i + " in: \"" + digits + "\"");
    }
    if (digits.isEmpty()) throw new NumberFormatException("");
    return Long.parseLong(digits, 16) & (1L << count) - 1;
  }
}
