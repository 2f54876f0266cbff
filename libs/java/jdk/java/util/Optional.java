package java.util;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

@Reads
public final class Optional<T> {
  private static final Optional<Object> EMPTY = new Optional<Object>(null);

  private final T value;

  private Optional(T value) { this.value = value; }

  public static <T> Optional<T> empty() { return (Optional<T>) EMPTY; }
  public static <T> Optional<T> of(T value) { return new Optional<T>(Objects.requireNonNull(value)); }

  public static <T> Optional<T> ofNullable(T value) {
    return value == null ? (Optional<T>) EMPTY : new Optional<T>(value);
  }

  public boolean isPresent() { return value != null; }
  public boolean isEmpty() { return value == null; }
  public T orElse(T other) { return value != null ? value : other; }
  public T orElseGet(Supplier<? extends T> other) { return value != null ? value : other.get(); }
  public T orElseThrow() { return get(); }

  public Optional<T> or(Supplier<? extends Optional<? extends T>> other) {
    Objects.requireNonNull(other);
    return value != null ? this : (Optional<T>) Objects.requireNonNull(other.get());
  }

  public Optional<T> filter(Predicate<? super T> test) {
    Objects.requireNonNull(test);
    return value == null || test.test(value) ? this : (Optional<T>) EMPTY;
  }

  public Stream<T> stream() { return Stream.ofNullable(value); }

  public T get() {
    if (value == null) throw new NoSuchElementException("No value present");
    return value;
  }

  public <X extends Throwable> T orElseThrow(Supplier<? extends X> exception) {
    if (value == null) throw Objects.<X>requireNonNull(exception.get());
    return value;
  }

  public void ifPresent(Consumer<? super T> action) {
    if (value != null) action.accept(value);
  }

  public void ifPresentOrElse(Consumer<? super T> action, Runnable otherwise) {
    if (value != null) action.accept(value);
    else otherwise.run();
  }

  public <U> Optional<U> map(Function<? super T, ? extends U> function) {
    Objects.requireNonNull(function);
    return value == null ? (Optional<U>) EMPTY : Optional.<U>ofNullable(function.apply(value));
  }

  public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> function) {
    Objects.requireNonNull(function);
    return value == null ? (Optional<U>) EMPTY : (Optional<U>) Objects.requireNonNull(function.apply(value));
  }

  public boolean equals(Object other) {
    return other instanceof Optional && Objects.equals(value, ((Optional<?>) other).value);
  }

  public int hashCode() { return Objects.hashCode(value); }
  public String toString() { return value == null ? "Optional.empty" : "Optional[" + value + "]"; }
  public Object toJSON() { return jsonOf(value); }

  /** JSON.stringify does not ask the result of toJSON again. */
  @Js("(typeof $1?.toJSON === 'function' ? $1.toJSON() : $1)") private static native Object jsonOf(Object value);
}
