import java.util.ArrayList;
import java.util.List;

/** The functions that every program has. */
class Builtins {
  static Environment environment() {
    Environment globals = new Environment(null);
    List<Function> all = List.of(
        new Function("print", 1, Builtins::print),
        new Function("text", 1, (at, arguments) -> Values.show(arguments.get(0))),
        new Function("size", 1, Builtins::size),
        new Function("push", 2, Builtins::push),
        new Function("range", 2, Builtins::range));
    for (Function function : all) globals.define(function.name(), function);
    return globals;
  }

  private static Object print(Token at, List<Object> arguments) {
    System.out.println(Values.show(arguments.get(0)));
    return null;
  }

  private static Object size(Token at, List<Object> arguments) {
    if (arguments.get(0) instanceof String text) return (long) text.length();
    return (long) Values.list(at, arguments.get(0)).size();
  }

  private static Object push(Token at, List<Object> arguments) {
    Values.list(at, arguments.get(0)).add(arguments.get(1));
    return null;
  }

  private static Object range(Token at, List<Object> arguments) {
    List<Object> numbers = new ArrayList<>();
    long end = Values.number(at, arguments.get(1));
    for (long next = Values.number(at, arguments.get(0)); next < end; next++) numbers.add(next);
    return numbers;
  }
}
