package java.text;

import java.io.Serializable;

@Reads
public abstract class Format implements Serializable, Cloneable {
  @Changes("$2") public abstract StringBuffer format(Object value, StringBuffer target, FieldPosition position);
  @Changes("$2") public abstract Object parseObject(String text, ParsePosition position);
  public final String format(Object value) { return format(value, new StringBuffer(), new FieldPosition(0)).toString(); }
  public Object clone() { return super.clone(); }

  public Object parseObject(String text) {
    ParsePosition position = new ParsePosition(0);
    return parsed(parseObject(text, position), position, "Format.parseObject(String) failed");
  }

  static <T> T parsed(T result, ParsePosition position, String fault) {
    if (position.index == 0) throw new ParseException(fault, position.errorIndex);
    return result;
  }
}
