package java.sql;

@Reads
public class SQLException extends Exception {
  private String state;
  private int code;

  public SQLException() {}
  public SQLException(String message) { super(message); }
  public SQLException(Throwable cause) { super(cause); }
  public SQLException(String message, Throwable cause) { super(message, cause); }
  public SQLException(String message, String state) { this(message, state, 0); }

  public SQLException(String message, String state, int code) {
    super(message);
    this.state = state;
    this.code = code;
  }

  public String getSQLState() { return state; }
  public int getErrorCode() { return code; }
}
