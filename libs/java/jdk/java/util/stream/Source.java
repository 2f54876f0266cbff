package java.util.stream;

import java.util.function.Predicate;

/** Where a stream's elements come from. Each passes through every stage before the next is produced. */
interface Source<T> {
  /** Hands elements to `sink` for as long as it returns true. Returns false if the sink stopped it. */
  boolean feed(Predicate<T> sink);
}
