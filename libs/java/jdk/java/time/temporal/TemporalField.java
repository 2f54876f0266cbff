package java.time.temporal;

@Reads
public interface TemporalField {
  ValueRange range();
  boolean isSupportedBy(TemporalAccessor temporal);
  long getFrom(TemporalAccessor temporal);
}
