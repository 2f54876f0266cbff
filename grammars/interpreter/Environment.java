import java.util.HashMap;
import java.util.Map;

/** The variables of one block, and the way to those around it. */
class Environment {
  private final Map<String, Object> values = new HashMap<>();
  private final Environment outer;

  Environment(Environment outer) {
    this.outer = outer;
  }

  void define(String name, Object value) {
    values.put(name, value);
  }

  void declare(Token name, Object value) {
    if (values.containsKey(name.image)) throw new WispError(name, name.image + " is declared twice");
    define(name.image, value);
  }

  Object get(Token name) {
    return holderOf(name).values.get(name.image);
  }

  void set(Token name, Object value) {
    holderOf(name).define(name.image, value);
  }

  private Environment holderOf(Token name) {
    for (Environment block = this; block != null; block = block.outer) {
      if (block.values.containsKey(name.image)) return block;
    }
    throw new WispError(name, name.image + " is not declared");
  }
}
