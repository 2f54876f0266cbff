package java.nio.file.attribute;

import java.time.Instant;

/** It counts whole milliseconds. */
@Reads
public final class FileTime implements Comparable<FileTime> {
  private final long millis;

  private FileTime(long millis) { this.millis = millis; }

  public static FileTime fromMillis(long millis) { return new FileTime(millis); }

  public long toMillis() { return millis; }
  public Instant toInstant() { return Instant.ofEpochMilli(millis); }
  public int compareTo(FileTime other) { return Long.compare(millis, other.millis); }
  public boolean equals(Object other) { return other instanceof FileTime && millis == ((FileTime) other).millis; }
  public int hashCode() { return Long.hashCode(Math.floorDiv(millis, 1000)) + 51 * 1000000 * (int) Math.floorMod(millis, 1000L); }
  public String toString() { return toInstant().toString().replace("+", "").replaceFirst("(\\.\\d*?)0+Z", "$1Z"); }
}
