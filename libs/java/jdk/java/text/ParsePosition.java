package java.text;

@Reads
public class ParsePosition {
  int index;
  int errorIndex = -1;

  public ParsePosition(int index) { this.index = index; }

  public int getIndex() { return index; }
  public int getErrorIndex() { return errorIndex; }
  @Changes public void setIndex(int index) { this.index = index; }
  @Changes public void setErrorIndex(int index) { errorIndex = index; }

  public boolean equals(Object other) {
    return other instanceof ParsePosition && ((ParsePosition) other).index == index && ((ParsePosition) other).errorIndex == errorIndex;
  }

  public int hashCode() { return errorIndex << 16 | index; }
  public String toString() { return getClass().getName() + "[index=" + index + ",errorIndex=" + errorIndex + "]"; }
}
