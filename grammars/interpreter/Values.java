import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A value is a Long, a String, a Boolean, a List, a Function or null. */
class Values {
  static long number(Token at, Object value) {
    if (value instanceof Long number) return number;
    throw mismatch(at, "a number", value);
  }

  static boolean truth(Token at, Object value) {
    if (value instanceof Boolean truth) return truth;
    throw mismatch(at, "true or false", value);
  }

  @SuppressWarnings("unchecked")
  static List<Object> list(Token at, Object value) {
    if (value instanceof List) return (List<Object>) value;
    throw mismatch(at, "a list", value);
  }

  static WispError mismatch(Token at, String wanted, Object value) {
    String found = value instanceof String ? "\"" + value + "\"" : show(value);
    return new WispError(at, "expected " + wanted + ", but found " + found);
  }

  static String show(Object value) {
    return show(value, new ArrayList<>());
  }

  /** A list can hold itself, so `around` has those that are being shown. */
  private static String show(Object value, List<Object> around) {
    if (value instanceof Function function) return "<" + function.name() + ">";
    if (!(value instanceof List<?> items)) return value == null ? "nil" : value.toString();
    if (around.stream().anyMatch(it -> it == value)) return "[...]";
    around.add(value);
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (Object item : items) text.add(show(item, around));
    around.remove(around.size() - 1);
    return text.toString();
  }

  static Object apply(Token operator, Object left, Object right) {
    if (operator.image.equals("==")) return isSame(left, right);
    if (operator.image.equals("!=")) return !isSame(left, right);
    if (operator.image.equals("+") && left instanceof String text) return text + show(right);
    long a = number(operator, left);
    long b = number(operator, right);
    try {
      return switch (operator.image) {
        case "+" -> Math.addExact(a, b);
        case "-" -> Math.subtractExact(a, b);
        case "*" -> Math.multiplyExact(a, b);
        case "/" -> Math.floorDiv(a, b);
        case "%" -> Math.floorMod(a, b);
        case "<" -> a < b;
        case "<=" -> a <= b;
        case ">" -> a > b;
        case ">=" -> a >= b;
        default -> throw new WispError(operator, operator.image + " has no meaning");
      };
    } catch (ArithmeticException failure) {
      throw new WispError(operator, b == 0 ? "division by zero" : "the result is too large");
    }
  }

  /** A list or a function equals only itself. */
  private static boolean isSame(Object left, Object right) {
    return left == null || left instanceof List || left instanceof Function ? left == right : left.equals(right);
  }
}
