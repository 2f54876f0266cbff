package java.time.temporal;

import java.io.Serializable;
import java.time.DateTimeException;

@Reads
public final class ValueRange implements Serializable {
  private final long least;
  private final long smallestMost;
  private final long most;

  ValueRange(long least, long smallestMost, long most) {
    this.least = least;
    this.smallestMost = smallestMost;
    this.most = most;
  }

  public long getMinimum() { return least; }
  public long getMaximum() { return most; }
  public boolean isIntValue() { return least >= Integer.MIN_VALUE && most <= Integer.MAX_VALUE; }
  public boolean isValidValue(long value) { return value >= least && value <= most; }
  public String toString() { return least + " - " + smallestMost + (smallestMost == most ? "" : "/" + most); }
  public boolean equals(Object other) { return other instanceof ValueRange && other.toString().equals(toString()); }
  public int hashCode() { return toString().hashCode(); }

  public long checkValidValue(long value, TemporalField field) {
    if (isValidValue(value)) return value;
    throw new DateTimeException("Invalid value " + (field == null ? "" : "for " + field + " ") + "(valid values " + this + "): " + value);
  }

  static ValueRange upTo(long most) { return new ValueRange(1, most, most); }
}
