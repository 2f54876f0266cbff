package java.lang;

@Reads
public final class StackTraceElement implements java.io.Serializable {
  private final String className;
  private final String methodName;
  private final String fileName;
  private final int lineNumber;

  public StackTraceElement(String className, String methodName, String fileName, int lineNumber) {
    this.className = java.util.Objects.requireNonNull(className, "Declaring class is null");
    this.methodName = java.util.Objects.requireNonNull(methodName, "Method name is null");
    this.fileName = fileName;
    this.lineNumber = lineNumber;
  }

  /** From a frame as the host gives it. */
  static StackTraceElement of(Object frame) {
    return new StackTraceElement(classOf(frame), methodOf(frame), fileOf(frame), lineOf(frame));
  }

  public String getClassName() { return className; }
  public String getMethodName() { return methodName; }
  public String getFileName() { return fileName; }
  public int getLineNumber() { return lineNumber; }
  public boolean isNativeMethod() { return lineNumber == -2; }

  public boolean equals(Object other) {
    return other instanceof StackTraceElement && ((StackTraceElement) other).lineNumber == lineNumber
        && ((StackTraceElement) other).className.equals(className) && ((StackTraceElement) other).methodName.equals(methodName)
        && java.util.Objects.equals(((StackTraceElement) other).fileName, fileName);
  }

  public int hashCode() {
    int hash = (31 * className.hashCode() + methodName.hashCode()) * 31 * 31 * 31 * 31 * 31;
    return hash + 31 * java.util.Objects.hashCode(fileName) + lineNumber;
  }

  public String toString() {
    String place = fileName == null ? "Unknown Source" : lineNumber < 0 ? fileName : fileName + ":" + lineNumber;
    return className + "." + methodName + "(" + (isNativeMethod() ? "Native Method" : place) + ")";
  }

  @Js("$1.className") private static native String classOf(Object frame);
  @Js("$1.name") private static native String methodOf(Object frame);
  @Js("$1.file") private static native String fileOf(Object frame);
  @Js("$1.line") private static native int lineOf(Object frame);
}
