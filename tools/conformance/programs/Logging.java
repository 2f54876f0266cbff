import java.io.*;
import java.text.*;
import java.util.*;
import java.util.logging.*;

/** Loggers, and the locale and the time zone of the whole program. */
public class Logging {
  static final Logger LOGGER = Logger.getLogger("app.parser.Lexer");

  public static void main(String[] args) throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    PrintStream errors = System.err;
    System.setErr(System.out);
    Logger.getLogger("").getHandlers()[0].setFilter(record -> {
      record.setMillis(1_700_000_000_000L);
      return !record.getMessage().contains("secret");
    });
    System.setErr(errors);
    log();
    Logger app = Logger.getLogger("app");
    app.setLevel(Level.FINER);
    app.setUseParentHandlers(false);
    app.addHandler(new Handler() {
      public void publish(LogRecord record) {
        System.out.println(record.getLoggerName() + " " + record.getLevel() + " " + new SimpleFormatter().formatMessage(record));
      }

      public void flush() {}
      public void close() {}
    });
    log();
    System.out.println(LOGGER.getParent().getName() + " " + LOGGER.getLevel() + " " + LOGGER.isLoggable(Level.FINEST));
    LogManager.getLogManager().reset();
    log();

    Locale.setDefault(Locale.GERMANY);
    Date date = new GregorianCalendar(2021, Calendar.JULY, 4, 12, 30).getTime();
    System.out.printf("%,.2f %s %tF %<tT %<tz %s%n", 12345.678, new DecimalFormat("#,##0.0").format(-9876.54), date, date);
    System.out.printf(Locale.US, "%,.2f %s%n", 12345.678, NumberFormat.getCurrencyInstance().format(5));
    for (String tag : "und en en-GB en-CA fr fr-FR fr-CA de it-IT es-ES pt-BR ja-JP ko-KR zh-CN".split(" ")) {
      Locale locale = Locale.forLanguageTag(tag);
      System.out.println(NumberFormat.getCurrencyInstance(locale).format(-1234.5) + " " + NumberFormat.getPercentInstance(locale).format(12.5));
    }
    System.out.println("title".toUpperCase(new Locale("tr")) + " " + UUID.randomUUID().version());
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(null);
  }

  static void log() {
    LOGGER.info("plain {0}");
    LOGGER.info("a secret");
    LOGGER.fine(() -> "lazy");
    LOGGER.log(Level.WARNING, "{0} of {1}''s", new Object[] {1234, "it"});
    LOGGER.entering("Lexer", "next", 7);
    Exception thrown = new IllegalStateException("bad");
    thrown.setStackTrace(new StackTraceElement[] {new StackTraceElement("A", "b", "A.java", 3)});
    LOGGER.log(Level.SEVERE, "failed", thrown);
  }
}
