package java.util.logging;

import java.util.Date;

public class SimpleFormatter extends Formatter {
  private final String layout =
      System.getProperty("java.util.logging.SimpleFormatter.format", "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n");

  public String format(LogRecord record) {
    String method = record.getSourceMethodName() == null ? "" : " " + record.getSourceMethodName();
    String source = record.getSourceClassName() == null ? record.getLoggerName() : record.getSourceClassName() + method;
    String trace = record.getThrown() == null ? "" : "\n" + record.getThrown().report();
    return String.format(layout, new Date(record.getMillis()), source, record.getLoggerName(), record.getLevel().getLocalizedName(),
        formatMessage(record), trace);
  }
}
