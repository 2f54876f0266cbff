package java.time.temporal;

import java.time.DateTimeException;
import java.util.Objects;

public class UnsupportedTemporalTypeException extends DateTimeException {
  public UnsupportedTemporalTypeException(String message) { super(message); }
  public UnsupportedTemporalTypeException(String message, Throwable cause) { super(message, cause); }

  static UnsupportedTemporalTypeException of(Object part) {
    return new UnsupportedTemporalTypeException("Unsupported " + (part instanceof TemporalUnit ? "unit: " : "field: ")
        + Objects.requireNonNull(part));
  }
}
