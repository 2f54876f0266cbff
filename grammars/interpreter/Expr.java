import java.util.ArrayList;
import java.util.List;

/** The tree of an expression. Each kind of node works out its own value. */
interface Expr {
  Object valueIn(Environment scope);

  /** What this becomes on the left of "=". */
  default Expr assigning(Token at, Expr value) {
    throw new WispError(at, "only a variable or an element can be assigned");
  }

  private static List<Object> valuesOf(List<Expr> all, Environment scope) {
    List<Object> values = new ArrayList<>();
    for (Expr next : all) values.add(next.valueIn(scope));
    return values;
  }

  record Constant(Object value) implements Expr {
    public Object valueIn(Environment scope) {
      return value;
    }
  }

  record ListOf(List<Expr> items) implements Expr {
    public Object valueIn(Environment scope) {
      return valuesOf(items, scope);
    }
  }

  record Variable(Token name) implements Expr {
    public Object valueIn(Environment scope) {
      return scope.get(name);
    }

    public Expr assigning(Token at, Expr value) {
      return scope -> {
        scope.set(name, value.valueIn(scope));
        return null;
      };
    }
  }

  record Element(Token at, Expr list, Expr index) implements Expr {
    public Object valueIn(Environment scope) {
      List<Object> items = Values.list(at, list.valueIn(scope));
      return items.get(indexIn(items, scope));
    }

    public Expr assigning(Token equals, Expr value) {
      return scope -> {
        List<Object> items = Values.list(at, list.valueIn(scope));
        return items.set(indexIn(items, scope), value.valueIn(scope));
      };
    }

    private int indexIn(List<Object> items, Environment scope) {
      long wanted = Values.number(at, index.valueIn(scope));
      if (wanted >= 0 && wanted < items.size()) return (int) wanted;
      throw new WispError(at, "a list of " + items.size() + " has no element " + wanted);
    }
  }

  record Binary(Token operator, Expr left, Expr right) implements Expr {
    public Object valueIn(Environment scope) {
      return Values.apply(operator, left.valueIn(scope), right.valueIn(scope));
    }
  }

  /** The right side is left alone if the left one is `settling`: true for "or", and false for "and". */
  record Logical(Token at, boolean settling, Expr left, Expr right) implements Expr {
    public Object valueIn(Environment scope) {
      return Values.truth(at, left.valueIn(scope)) == settling ? settling : Values.truth(at, right.valueIn(scope));
    }
  }

  record Not(Token at, Expr operand) implements Expr {
    public Object valueIn(Environment scope) {
      return !Values.truth(at, operand.valueIn(scope));
    }
  }

  record Call(Token at, Expr callee, List<Expr> arguments) implements Expr {
    public Object valueIn(Environment scope) {
      Object value = callee.valueIn(scope);
      if (value instanceof Function function) return function.call(at, valuesOf(arguments, scope));
      throw Values.mismatch(at, "a function", value);
    }
  }

  /** Its value keeps the scope in which it was made, and so is a closure. */
  record Lambda(String name, List<Token> parameters, Stmt body) implements Expr {
    public Object valueIn(Environment scope) {
      return new Function(name, parameters.size(), (at, arguments) -> {
        Environment inner = new Environment(scope);
        for (int i = 0; i < parameters.size(); i++) inner.declare(parameters.get(i), arguments.get(i));
        Stmt.Returned result = body.run(inner);
        return result == null ? null : result.value();
      });
    }
  }
}
