package java.util;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;

@Reads
public final class OptionalLong {
  // Null if empty.
  private final Long value;

  private OptionalLong(Long value) { this.value = value; }

  public static OptionalLong empty() { return new OptionalLong(null); }
  public static OptionalLong of(long value) { return new OptionalLong(value); }

  public boolean isPresent() { return value != null; }
  public boolean isEmpty() { return value == null; }
  public long getAsLong() { return Optional.ofNullable(value).get(); }
  public long orElseThrow() { return getAsLong(); }
  public long orElse(long other) { return value == null ? other : value.longValue(); }

  public void ifPresent(LongConsumer action) {
    Optional.ofNullable(value).ifPresent(present -> action.accept(present));
  }

  public boolean equals(Object other) {
    return other instanceof OptionalLong && Objects.equals(value, ((OptionalLong) other).value);
  }

  public int hashCode() { return Objects.hashCode(value); }
  public String toString() { return value == null ? "OptionalLong.empty" : "OptionalLong[" + value + "]"; }
  public Object toJSON() { return value == null ? null : value.toJSON(); }

  public long orElseGet(LongSupplier other) { return value == null ? other.getAsLong() : value.longValue(); }
  public <X extends Throwable> long orElseThrow(Supplier<? extends X> exception) { return Optional.ofNullable(value).orElseThrow(exception); }
  public LongStream stream() { return value == null ? LongStream.empty() : LongStream.of(value.longValue()); }

  public void ifPresentOrElse(LongConsumer action, Runnable otherwise) {
    if (value != null) action.accept(value);
    else otherwise.run();
  }
}
