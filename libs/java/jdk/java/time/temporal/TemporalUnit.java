package java.time.temporal;

import java.time.Duration;

@Reads
public interface TemporalUnit {
  Duration getDuration();
  boolean isDateBased();
  boolean isTimeBased();
  long between(Temporal start, Temporal end);
}
