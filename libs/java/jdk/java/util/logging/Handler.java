package java.util.logging;

import java.util.Objects;

@Reads
public abstract class Handler {
  private Level level = Level.ALL;
  private Formatter formatter;
  private Filter filter;

  @Changes @Prints public abstract void publish(LogRecord record);
  @Changes @Prints public abstract void flush();
  @Changes @Prints public abstract void close();

  public Level getLevel() { return level; }
  public Formatter getFormatter() { return formatter; }
  public Filter getFilter() { return filter; }
  @Changes public void setLevel(Level level) { this.level = Objects.requireNonNull(level); }
  @Changes public void setFormatter(Formatter formatter) { this.formatter = Objects.requireNonNull(formatter); }
  @Changes public void setFilter(Filter filter) { this.filter = filter; }

  public boolean isLoggable(LogRecord record) {
    return record != null && getLevel().admits(record.getLevel()) && (filter == null || filter.isLoggable(record));
  }
}
