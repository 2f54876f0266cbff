package java.time.temporal;

@Reads
public interface TemporalQuery<R> {
  R queryFrom(TemporalAccessor temporal);
}
