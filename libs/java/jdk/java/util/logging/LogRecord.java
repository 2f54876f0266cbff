package java.util.logging;

import java.io.Serializable;
import java.text.MessageFormat;
import java.util.Objects;
import java.util.function.UnaryOperator;

@Reads
public class LogRecord implements Serializable {
  private Level level;
  private String message;
  private long millis = System.currentTimeMillis();
  private String loggerName;
  private String className;
  private String methodName;
  private Throwable thrown;
  private Object[] parameters;
  /** Puts the parameters into the message. It is set with them, so that only a program that has some carries MessageFormat. */
  UnaryOperator<String> filler;
  boolean hasSource;

  public LogRecord(Level level, String message) {
    this.level = Objects.requireNonNull(level);
    this.message = message;
  }

  public Level getLevel() { return level; }
  public String getMessage() { return message; }
  public long getMillis() { return millis; }
  public String getLoggerName() { return loggerName; }
  public String getSourceClassName() { return className; }
  public String getSourceMethodName() { return methodName; }
  public Throwable getThrown() { return thrown; }
  public Object[] getParameters() { return parameters; }
  @Changes public void setLevel(Level level) { this.level = Objects.requireNonNull(level); }
  @Changes public void setMessage(String message) { this.message = message; }
  @Changes public void setMillis(long millis) { this.millis = millis; }
  @Changes public void setLoggerName(String name) { loggerName = name; }
  @Changes public void setSourceClassName(String name) { setSource(name, methodName); }
  @Changes public void setSourceMethodName(String name) { setSource(className, name); }
  @Changes public void setThrown(Throwable thrown) { this.thrown = thrown; }

  @Changes public void setParameters(Object[] parameters) {
    this.parameters = parameters;
    filler = parameters == null || parameters.length == 0 ? null : pattern -> MessageFormat.format(pattern, parameters);
  }

  final void setSource(String className, String methodName) {
    this.className = className;
    this.methodName = methodName;
    hasSource = true;
  }
}
