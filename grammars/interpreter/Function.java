import java.util.List;

/** A value that can be called. */
record Function(String name, int arity, Body body) {
  interface Body {
    Object run(Token call, List<Object> arguments);
  }

  /** Well within Java's own stack, so that endless recursion is an error of the Wisp program. */
  private static final int MOST_DEPTH = 200;
  private static int depth;

  Object call(Token at, List<Object> arguments) {
    if (arguments.size() != arity) {
      String wanted = arity + (arity == 1 ? " argument" : " arguments");
      throw new WispError(at, name + " takes " + wanted + ", and not " + arguments.size());
    }
    if (depth == MOST_DEPTH) throw new WispError(at, "calls are nested more than " + MOST_DEPTH + " deep");
    depth++;
    try {
      return body.run(at, arguments);
    } catch (WispError error) {
      throw error.leaving(name, at);
    } finally {
      depth--;
    }
  }
}
