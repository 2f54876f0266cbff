package java.sql;

import java.util.Iterator;
import java.util.ReadOnlyIterator;
import java.util.stream.Stream;

@Reads
public class SQLException extends Exception implements Iterable<Throwable> {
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

  public Iterator<Throwable> iterator() {
    return new ReadOnlyIterator<Throwable>(Stream.<Throwable>iterate(this, thrown -> thrown != null, thrown -> thrown.getCause()).iterator());
  }

  public String getSQLState() { return state; }
  public int getErrorCode() { return code; }
}
