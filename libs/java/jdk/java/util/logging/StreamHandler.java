package java.util.logging;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;

/** It writes at once, since the JDK's is flushed at the latest when the program ends. */
public class StreamHandler extends Handler {
  // Null without a stream.
  PrintStream target;
  private boolean hasHead;

  public StreamHandler() {
    setLevel(Level.INFO);
    setFormatter(new SimpleFormatter());
  }

  @Wraps public StreamHandler(OutputStream stream, Formatter formatter) {
    this();
    setFormatter(formatter);
    setOutputStream(stream);
  }

  @Changes @Prints protected void setOutputStream(OutputStream stream) {
    Objects.requireNonNull(stream);
    end();
    target = stream instanceof PrintStream ? (PrintStream) stream : new PrintStream(stream);
    hasHead = false;
  }

  public boolean isLoggable(LogRecord record) { return target != null && super.isLoggable(record); }

  public void publish(LogRecord record) {
    if (isLoggable(record)) write(getFormatter().format(record));
  }

  public void flush() {
    if (target != null) target.flush();
  }

  public void close() { end(); }

  private void end() {
    if (target == null) return;
    write(getFormatter().getTail(this));
    target.close();
    target = null;
  }

  private void write(String text) {
    target.print(hasHead ? text : getFormatter().getHead(this) + text);
    target.flush();
    hasHead = true;
  }
}
