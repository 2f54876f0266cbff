package java.util.stream;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Where a stream's elements come from. Each passes through every stage before the next is produced. */
interface Source<T> {
  /** Gives a step, which hands `sink` the next elements. It returns false once there are no more, or the sink has. */
  BooleanSupplier open(Predicate<T> sink);
}
