package java.time.temporal;

@Reads
public interface TemporalAdjuster {
  Temporal adjustInto(Temporal temporal);
}
