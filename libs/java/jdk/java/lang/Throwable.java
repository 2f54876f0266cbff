package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;

/** It is a JavaScript Error too, whose stack leads back to the grammar. */
@Base("Error")
public class Throwable implements java.io.Serializable {
  private String jj_detail;
  private Throwable jj_cause;

  public Throwable() {}

  public Throwable(String message) {
    this(message, null);
  }

  public Throwable(Throwable cause) {
    this(cause == null ? null : cause.toString(), cause);
  }

  public Throwable(String message, Throwable cause) {
    jj_detail = message;
    jj_cause = cause;
    if (message != null) tellJavaScript(message);
  }

  public String getMessage() {
    return jj_detail;
  }

  public String getLocalizedMessage() {
    return getMessage();
  }

  public Throwable getCause() {
    return jj_cause;
  }

  public Throwable initCause(Throwable cause) {
    jj_cause = cause;
    return this;
  }

  public Throwable fillInStackTrace() {
    return this;
  }

  public String toString() {
    String message = getLocalizedMessage();
    return message == null ? getClass().getName() : getClass().getName() + ": " + message;
  }

  // There are no Java frames to list, so a stack trace is its first line.

  public void printStackTrace() {
    write(this + "\n");
  }

  public void printStackTrace(PrintStream stream) {
    stream.println(toString());
  }

  public void printStackTrace(PrintWriter writer) {
    writer.println(toString());
  }

  @Js("$0.message ||= $1")
  private native void tellJavaScript(String message);

  @Js("jj_host.write($1)")
  private static native void write(String text);
}
