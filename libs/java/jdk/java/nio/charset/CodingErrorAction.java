package java.nio.charset;

@Reads
public class CodingErrorAction {
  public static final CodingErrorAction IGNORE = new CodingErrorAction("IGNORE");
  public static final CodingErrorAction REPLACE = new CodingErrorAction("REPLACE");
  public static final CodingErrorAction REPORT = new CodingErrorAction("REPORT");

  private final String name;

  private CodingErrorAction(String name) { this.name = name; }

  public String toString() { return name; }

  static CodingErrorAction checked(CodingErrorAction action) {
    if (action == null) throw new IllegalArgumentException("Null action");
    return action;
  }
}
