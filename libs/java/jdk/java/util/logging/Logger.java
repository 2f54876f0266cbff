package java.util.logging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

@Prints @PerRun
public class Logger {
  public static final String GLOBAL_LOGGER_NAME = "global";

  private static Map<String, Logger> byName;

  private final String name;
  // Null until it is asked for, so that the root's handler reads the settings of that time.
  private List<Handler> handlers;
  private Level level;
  private Filter filter;
  private Logger givenParent;
  private boolean usesParentHandlers = true;

  protected Logger(String name, String bundleName) { this.name = name; }

  @Reads public static Logger getLogger(String name) { return all().computeIfAbsent(Objects.requireNonNull(name), absent -> new Logger(name, null)); }
  @Reads public static final Logger getGlobal() { return getLogger(GLOBAL_LOGGER_NAME); }
  @Reads public static Logger getAnonymousLogger() { return new Logger(null, null); }

  @Reads public String getName() { return name; }
  @Reads public Level getLevel() { return level; }
  @Reads public Filter getFilter() { return filter; }
  @Reads public boolean getUseParentHandlers() { return usesParentHandlers; }
  @Reads public Handler[] getHandlers() { return handlers().toArray(new Handler[0]); }
  @Changes public void setLevel(Level level) { this.level = level; }
  @Changes public void setFilter(Filter filter) { this.filter = filter; }
  @Changes public void setParent(Logger parent) { givenParent = Objects.requireNonNull(parent); }
  @Changes public void setUseParentHandlers(boolean uses) { usesParentHandlers = uses; }
  @Changes public void addHandler(Handler handler) { handlers().add(Objects.requireNonNull(handler)); }
  @Changes public void removeHandler(Handler handler) { handlers().remove(handler); }

  /** The nearest logger whose name starts this one's. */
  @Reads public Logger getParent() {
    if (givenParent != null || "".equals(name)) return givenParent;
    String above = name == null ? "" : name;
    do above = above.substring(0, Math.max(above.lastIndexOf('.'), 0));
    while (!all().containsKey(above));
    return all().get(above);
  }

  @Reads public boolean isLoggable(Level wanted) {
    if (level != null) return level.admits(wanted);
    return getParent() == null ? Level.INFO.admits(wanted) : getParent().isLoggable(wanted);
  }

  public void log(LogRecord record) {
    if (!isLoggable(record.getLevel()) || filter != null && !filter.isLoggable(record)) return;
    if (!record.hasSource) {
      StackTraceElement[] callers = new Throwable().getStackTrace();
      if (callers.length > 0) record.setSource(callers[0].getClassName(), callers[0].getMethodName());
    }
    for (Logger logger = this; logger != null; logger = logger.usesParentHandlers ? logger.getParent() : null) {
      for (Handler handler : logger.getHandlers()) handler.publish(record);
    }
  }

  public void log(Level level, String message) { log(level, message, (Throwable) null); }
  public void log(Level level, Supplier<String> message) { log(level, (Throwable) null, message); }
  public void log(Level level, String message, Object parameter) { log(level, message, new Object[] {parameter}); }
  public void log(Level level, String message, Object[] parameters) { report(level, message, record -> record.setParameters(parameters)); }
  public void log(Level level, String message, Throwable thrown) { report(level, message, record -> record.setThrown(thrown)); }

  public void log(Level level, Throwable thrown, Supplier<String> message) {
    if (isLoggable(level)) log(level, message.get(), thrown);
  }

  public void logp(Level level, String className, String methodName, String message) {
    logp(level, className, methodName, message, (Throwable) null);
  }

  public void logp(Level level, String className, String methodName, String message, Object parameter) {
    logp(level, className, methodName, message, new Object[] {parameter});
  }

  public void logp(Level level, String className, String methodName, String message, Object[] parameters) {
    report(level, message, record -> {
      record.setSource(className, methodName);
      record.setParameters(parameters);
    });
  }

  public void logp(Level level, String className, String methodName, String message, Throwable thrown) {
    report(level, message, record -> {
      record.setSource(className, methodName);
      record.setThrown(thrown);
    });
  }

  public void entering(String className, String methodName) { logp(Level.FINER, className, methodName, "ENTRY"); }
  public void entering(String className, String methodName, Object parameter) { logp(Level.FINER, className, methodName, "ENTRY {0}", parameter); }

  public void entering(String className, String methodName, Object[] parameters) {
    String message = "ENTRY";
    for (int i = 0; parameters != null && i < parameters.length; i++) message += " {" + i + "}";
    logp(Level.FINER, className, methodName, message, parameters);
  }

  public void exiting(String className, String methodName) { logp(Level.FINER, className, methodName, "RETURN"); }
  public void exiting(String className, String methodName, Object result) { logp(Level.FINER, className, methodName, "RETURN {0}", result); }
  public void throwing(String className, String methodName, Throwable thrown) { logp(Level.FINER, className, methodName, "THROW", thrown); }
  public void severe(String message) { log(Level.SEVERE, message); }
  public void severe(Supplier<String> message) { log(Level.SEVERE, message); }
  public void warning(String message) { log(Level.WARNING, message); }
  public void warning(Supplier<String> message) { log(Level.WARNING, message); }
  public void info(String message) { log(Level.INFO, message); }
  public void info(Supplier<String> message) { log(Level.INFO, message); }
  public void config(String message) { log(Level.CONFIG, message); }
  public void config(Supplier<String> message) { log(Level.CONFIG, message); }
  public void fine(String message) { log(Level.FINE, message); }
  public void fine(Supplier<String> message) { log(Level.FINE, message); }
  public void finer(String message) { log(Level.FINER, message); }
  public void finer(Supplier<String> message) { log(Level.FINER, message); }
  public void finest(String message) { log(Level.FINEST, message); }
  public void finest(Supplier<String> message) { log(Level.FINEST, message); }

  static Map<String, Logger> all() {
    if (byName == null) {
      byName = new HashMap<String, Logger>();
      getLogger("").level = Level.INFO;
      getGlobal();
    }
    return byName;
  }

  private List<Handler> handlers() {
    if (handlers == null) {
      handlers = new ArrayList<Handler>();
      if ("".equals(name)) handlers.add(new ConsoleHandler());
    }
    return handlers;
  }

  private void report(Level level, String message, Consumer<LogRecord> filling) {
    if (!isLoggable(level)) return;
    LogRecord record = new LogRecord(level, message);
    record.setLoggerName(name);
    filling.accept(record);
    log(record);
  }
}
