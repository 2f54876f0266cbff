import java.util.ArrayList;
import java.util.List;

/** The tree of a statement. */
interface Stmt {
  /** Gives null, unless a "return" is on its way out. */
  Returned run(Environment scope);

  record Returned(Object value) {}

  record Block(List<Stmt> statements) implements Stmt {
    public Returned run(Environment scope) {
      Environment inner = new Environment(scope);
      for (Stmt next : statements) {
        Returned result = next.run(inner);
        if (result != null) return result;
      }
      return null;
    }
  }

  record Let(Token name, Expr value) implements Stmt {
    public Returned run(Environment scope) {
      scope.declare(name, value.valueIn(scope));
      return null;
    }
  }

  record Effect(Expr value) implements Stmt {
    public Returned run(Environment scope) {
      value.valueIn(scope);
      return null;
    }
  }

  record Return(Expr value) implements Stmt {
    public Returned run(Environment scope) {
      return new Returned(value.valueIn(scope));
    }
  }

  record If(Token at, Expr test, Stmt then, Stmt otherwise) implements Stmt {
    public Returned run(Environment scope) {
      Stmt chosen = Values.truth(at, test.valueIn(scope)) ? then : otherwise;
      return chosen == null ? null : chosen.run(scope);
    }
  }

  record While(Token at, Expr test, Stmt body) implements Stmt {
    public Returned run(Environment scope) {
      Returned result = null;
      while (result == null && Values.truth(at, test.valueIn(scope))) result = body.run(scope);
      return result;
    }
  }

  /** It walks a copy, so that the body may change the list. */
  record For(Token name, Expr list, Stmt body) implements Stmt {
    public Returned run(Environment scope) {
      for (Object item : new ArrayList<>(Values.list(name, list.valueIn(scope)))) {
        Environment inner = new Environment(scope);
        inner.declare(name, item);
        Returned result = body.run(inner);
        if (result != null) return result;
      }
      return null;
    }
  }
}
