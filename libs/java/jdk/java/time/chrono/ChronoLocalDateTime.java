package java.time.chrono;

import java.time.temporal.Temporal;

@Reads
public interface ChronoLocalDateTime<D> extends Temporal, Comparable<ChronoLocalDateTime<?>> {
  default boolean isAfter(ChronoLocalDateTime<?> other) { return compareTo(other) > 0; }
  default boolean isBefore(ChronoLocalDateTime<?> other) { return compareTo(other) < 0; }
  default boolean isEqual(ChronoLocalDateTime<?> other) { return compareTo(other) == 0; }
}
