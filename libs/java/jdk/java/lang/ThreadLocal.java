package java.lang;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

@Changes
public class ThreadLocal<T> {
  @Reads public static <T> ThreadLocal<T> withInitial(Supplier<? extends T> supplier) {
    Objects.requireNonNull(supplier);
    return new ThreadLocal<T>() {
      protected T initialValue() { return supplier.get(); }
    };
  }

  protected T initialValue() { return null; }

  public T get() {
    Map<ThreadLocal<?>, Object> locals = Thread.currentThread().locals();
    if (!locals.containsKey(this)) locals.put(this, initialValue());
    return (T) locals.get(this);
  }

  public void set(T value) { Thread.currentThread().locals().put(this, value); }
  public void remove() { Thread.currentThread().locals().remove(this); }

  void bequeath(Thread child, Object value) {}
}
