package java.util.logging;

import java.util.Collections;
import java.util.Enumeration;

@Reads
public class LogManager {
  private static final LogManager INSTANCE = new LogManager();

  protected LogManager() {}

  public static LogManager getLogManager() { return INSTANCE; }
  public Logger getLogger(String name) { return Logger.all().get(name); }
  public Enumeration<String> getLoggerNames() { return Collections.enumeration(Logger.all().keySet()); }

  @Changes @Prints public void reset() {
    for (Logger logger : Logger.all().values()) {
      for (Handler handler : logger.getHandlers()) {
        logger.removeHandler(handler);
        handler.close();
      }
      logger.setLevel(logger.getName().isEmpty() ? Level.INFO : null);
    }
  }
}
