package java.util;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

@Reads
public final class OptionalInt {
  // Null if empty.
  private final Integer value;

  private OptionalInt(Integer value) { this.value = value; }

  public static OptionalInt empty() { return new OptionalInt(null); }
  public static OptionalInt of(int value) { return new OptionalInt(value); }

  public boolean isPresent() { return value != null; }
  public boolean isEmpty() { return value == null; }
  public int getAsInt() { return Optional.ofNullable(value).get(); }
  public int orElseThrow() { return getAsInt(); }
  public int orElse(int other) { return value == null ? other : value.intValue(); }
  public void ifPresent(IntConsumer action) { Optional.ofNullable(value).ifPresent(present -> action.accept(present)); }

  public boolean equals(Object other) {
    return other instanceof OptionalInt && Objects.equals(value, ((OptionalInt) other).value);
  }

  public int hashCode() { return Objects.hashCode(value); }
  public String toString() { return value == null ? "OptionalInt.empty" : "OptionalInt[" + value + "]"; }
  public Object toJSON() { return value == null ? null : value.toJSON(); }

  public int orElseGet(IntSupplier other) { return value == null ? other.getAsInt() : value.intValue(); }
  public <X extends Throwable> int orElseThrow(Supplier<? extends X> exception) { return Optional.ofNullable(value).orElseThrow(exception); }
  public IntStream stream() { return value == null ? IntStream.empty() : IntStream.of(value.intValue()); }

  public void ifPresentOrElse(IntConsumer action, Runnable otherwise) {
    if (value != null) action.accept(value);
    else otherwise.run();
  }
}
