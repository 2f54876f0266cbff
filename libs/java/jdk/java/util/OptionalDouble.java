package java.util;

import java.util.function.DoubleConsumer;

@Reads
public final class OptionalDouble {
  // Null if empty.
  private final Double value;

  private OptionalDouble(Double value) { this.value = value; }

  public static OptionalDouble empty() { return new OptionalDouble(null); }
  public static OptionalDouble of(double value) { return new OptionalDouble(value); }

  public boolean isPresent() { return value != null; }
  public boolean isEmpty() { return value == null; }
  public double getAsDouble() { return Optional.ofNullable(value).get(); }
  public double orElseThrow() { return getAsDouble(); }
  public double orElse(double other) { return value == null ? other : value.doubleValue(); }

  public void ifPresent(DoubleConsumer action) {
    Optional.ofNullable(value).ifPresent(present -> action.accept(present));
  }

  public boolean equals(Object other) {
    return other instanceof OptionalDouble && Objects.equals(value, ((OptionalDouble) other).value);
  }

  public int hashCode() { return Objects.hashCode(value); }
  public String toString() { return value == null ? "OptionalDouble.empty" : "OptionalDouble[" + value + "]"; }
  public Object toJSON() { return value == null ? null : value.toJSON(); }
}
