package java.time.temporal;

@Reads
public interface TemporalAccessor {
  boolean isSupported(TemporalField field);
  long getLong(TemporalField field);
  default <R> R query(TemporalQuery<R> query) { return query.queryFrom(this); }

  default ValueRange range(TemporalField field) {
    if (!isSupported(field)) throw UnsupportedTemporalTypeException.of(field);
    return field.range();
  }

  default int get(TemporalField field) {
    if (!range(field).isIntValue()) throw new UnsupportedTemporalTypeException("Invalid field " + field + " for get() method, use getLong() instead");
    return (int) getLong(field);
  }
}
