package java.text;

/** The formats take one, but do not say where a field stands. */
@Reads
public class FieldPosition {
  private final int field;

  public FieldPosition(int field) { this.field = field; }

  public int getField() { return field; }
}
