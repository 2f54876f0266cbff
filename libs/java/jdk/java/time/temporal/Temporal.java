package java.time.temporal;

@Reads
public interface Temporal extends TemporalAccessor {
  boolean isSupported(TemporalUnit unit);
  Temporal with(TemporalField field, long value);
  Temporal with(TemporalAdjuster adjuster);
  Temporal plus(long amount, TemporalUnit unit);
  Temporal plus(TemporalAmount amount);
  Temporal minus(long amount, TemporalUnit unit);
  Temporal minus(TemporalAmount amount);
  long until(Temporal end, TemporalUnit unit);
}
