package java.time.temporal;

@Reads
public interface TemporalAmount {
  long get(TemporalUnit unit);
  Temporal addTo(Temporal temporal);
  Temporal subtractFrom(Temporal temporal);
}
