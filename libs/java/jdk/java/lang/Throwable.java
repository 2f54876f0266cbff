package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;

/** It is a JavaScript Error too, whose stack leads back to the Java. Its message and its cause may be unknown. */
@Base("Error")
@Reads
public class Throwable implements java.io.Serializable {
  private String jj_detail;
  private Throwable jj_cause;
  private boolean jj_hasCause;
  private Throwable[] jj_suppressed;
  private boolean jj_dropsSuppressed;
  private StackTraceElement[] jj_frames;

  public Throwable() {}

  public Throwable(String message) {
    jj_detail = message;
    tellJavaScript(message);
  }

  public Throwable(Throwable cause) {
    this(jjlab.Operations.isNull(cause) ? null : cause.toString(), cause);
  }

  public Throwable(String message, Throwable cause) {
    this(message);
    jj_cause = cause;
    jj_hasCause = true;
  }

  protected Throwable(String message, Throwable cause, boolean keepsSuppressed, boolean hasStackTrace) {
    this(message, cause);
    jj_dropsSuppressed = !keepsSuppressed;
    if (!hasStackTrace) jj_frames = new StackTraceElement[0];
  }

  public String getMessage() { return jj_detail; }
  public String getLocalizedMessage() { return getMessage(); }
  public Throwable getCause() { return jj_cause; }
  public Throwable fillInStackTrace() { return this; }

  @Changes
  public Throwable initCause(Throwable cause) {
    if (jj_hasCause) throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
    if (cause == this) throw new IllegalArgumentException("Self-causation not permitted", this);
    jj_cause = cause;
    jj_hasCause = true;
    return this;
  }

  @Changes
  public final void addSuppressed(Throwable other) {
    if (other == this) throw new IllegalArgumentException("Self-suppression not permitted", other);
    if (other == null) throw new NullPointerException("Cannot suppress a null exception.");
    if (jj_suppressed == null) jj_suppressed = new Throwable[0];
    if (!jj_dropsSuppressed) jj_suppressed[jj_suppressed.length] = other;
  }

  public final Throwable[] getSuppressed() {
    return jj_suppressed == null ? new Throwable[0] : jj_suppressed.clone();
  }

  public String toString() {
    String message = getLocalizedMessage();
    return jjlab.Operations.isNull(message) ? getClass().getName() : getClass().getName() + ": " + message;
  }

  public StackTraceElement[] getStackTrace() {
    if (jj_frames == null) {
      Object[] frames = frames();
      jj_frames = new StackTraceElement[frames.length];
      for (int i = 0; i < frames.length; i++) jj_frames[i] = StackTraceElement.of(frames[i]);
    }
    return jj_frames.clone();
  }

  @Changes public void setStackTrace(StackTraceElement[] frames) {
    for (int i = 0; i < frames.length; i++) if (frames[i] == null) throw new NullPointerException("stackTrace[" + i + "]");
    jj_frames = frames.clone();
  }

  @Prints public void printStackTrace() { printStackTrace(System.err); }
  @Prints public void printStackTrace(PrintStream stream) { stream.print(report()); }
  @Changes("$1") @Prints public void printStackTrace(PrintWriter writer) { writer.print(report()); }

  final String report() {
    return report("", "", new StackTraceElement[0], new Throwable[0]);
  }

  /** The frames that it shares with the exception around it are only counted. */
  private String report(String indent, String caption, StackTraceElement[] around, Throwable[] seen) {
    for (Throwable other : seen) {
      if (other == this) return indent + caption + "[CIRCULAR REFERENCE: " + this + "]\n";
    }
    seen[seen.length] = this;
    StackTraceElement[] frames = getStackTrace();
    int shared = 0;
    while (shared < frames.length && shared < around.length
        && frames[frames.length - 1 - shared].equals(around[around.length - 1 - shared])) shared++;
    String text = indent + caption + this + "\n";
    for (int i = 0; i < frames.length - shared; i++) text += indent + "\tat " + frames[i] + "\n";
    if (shared > 0) text += indent + "\t... " + shared + " more\n";
    for (Throwable other : getSuppressed()) text += other.report(indent + "\t", "Suppressed: ", frames, seen);
    return getCause() == null ? text : text + getCause().report(indent, "Caused by: ", frames, seen);
  }

  @Keeps @Js("$0.message ||= $1 === null ? '' : String($1)") private native void tellJavaScript(String message);
  @Js("jj_host.framesOf($0)") private native Object[] frames();
}
