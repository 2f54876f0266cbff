package java.text;

/** The formats take one, but do not say where a field stands. */
@Reads
public class FieldPosition {
  private final int field;

  public FieldPosition(int field) { this.field = field; }

  public int getField() { return field; }

  public boolean equals(Object other) { return other instanceof FieldPosition && ((FieldPosition) other).field == field; }
  public int hashCode() { return field << 24; }
}
