package jjlab;

import java.util.function.Supplier;
import java.util.stream.Stream;

final class Pulled {
  /** A stream of what `next` gives, up to the first null. */
  static <T> Stream<T> stream(Supplier<T> next) {
    return Stream.<T>generate(next).takeWhile((T element) -> element != null);
  }
}
