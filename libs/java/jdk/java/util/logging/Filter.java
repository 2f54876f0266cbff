package java.util.logging;

@Reads
public interface Filter {
  boolean isLoggable(LogRecord record);
}
