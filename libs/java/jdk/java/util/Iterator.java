package java.util;

import java.util.function.Consumer;

public interface Iterator<E> {
  @Reads boolean hasNext();
  @Advances E next();
  @Changes default void remove() { throw new UnsupportedOperationException("remove"); }

  @Advances default void forEachRemaining(Consumer<? super E> action) {
    Objects.requireNonNull(action);
    while (hasNext()) action.accept(next());
  }
}
