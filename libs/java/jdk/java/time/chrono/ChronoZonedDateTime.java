package java.time.chrono;

import java.time.Instant;
import java.time.temporal.Temporal;

@Reads
public interface ChronoZonedDateTime<D> extends Temporal, Comparable<ChronoZonedDateTime<?>> {
  Instant toInstant();
  default boolean isAfter(ChronoZonedDateTime<?> other) { return toInstant().isAfter(other.toInstant()); }
  default boolean isBefore(ChronoZonedDateTime<?> other) { return toInstant().isBefore(other.toInstant()); }
  default boolean isEqual(ChronoZonedDateTime<?> other) { return toInstant().equals(other.toInstant()); }
}
