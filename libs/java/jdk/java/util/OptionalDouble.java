package java.util;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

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

  public double orElseGet(DoubleSupplier other) { return value == null ? other.getAsDouble() : value.doubleValue(); }
  public <X extends Throwable> double orElseThrow(Supplier<? extends X> exception) { return Optional.ofNullable(value).orElseThrow(exception); }
  public DoubleStream stream() { return value == null ? DoubleStream.empty() : DoubleStream.of(value.doubleValue()); }

  public void ifPresentOrElse(DoubleConsumer action, Runnable otherwise) {
    if (value != null) action.accept(value);
    else otherwise.run();
  }
}
