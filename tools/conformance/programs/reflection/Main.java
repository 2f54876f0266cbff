import ast.*;
import java.lang.reflect.*;
import java.util.*;

public class Main {
  interface Step { Object run() throws Throwable; }
  enum Colour { RED, GREEN { int shade() { return 2; } }; int shade() { return 1; } }
  private enum Plain { ONE }
  record Point(int x, String label) {}
  protected class Inner { int depth = 1; Inner(int depth) { this.depth = depth; } }
  static class Failing { static int value = 1 / Plain.ONE.ordinal(); }

  public static class Visitor {
    public String visit(Node node) { return "node " + node.name(); }
    public String visit(ASTAdd node) { return "add " + node.getCount(); }
    public void rest() {}
    public static double half(double value) { return value / 2; }
    private int count(String first, Object... rest) { return rest.length; }

    String dispatch(Object node) throws Exception {
      for (Class<?> type = node.getClass(); type != null; type = type.getSuperclass()) {
        try {
          return (String) getClass().getMethod("visit", type).invoke(this, node);
        } catch (NoSuchMethodException e) {
          System.out.println(e.getMessage());
        }
      }
      return "nothing";
    }
  }

  static void show(Step step) {
    try {
      Object value = step.run();
      System.out.println(value instanceof Object[] ? Arrays.deepToString((Object[]) value) : value + (value == null ? "" : " " + value.getClass().getSimpleName()));
    } catch (Throwable e) {
      System.out.println(e + (e.getCause() == null ? "" : " from " + e.getCause()));
    }
  }

  static Set<String> sorted(Member[] members) {
    Set<String> names = new TreeSet<>();
    for (Member it : members) if (it.getDeclaringClass() != Object.class) names.add(it.toString());
    return names;
  }

  static Node make(String name) throws Exception {
    return Class.forName("ast.AST" + name).asSubclass(Node.class).getDeclaredConstructor().newInstance();
  }

  static void facts() {
    class Local {}
    Class<?>[] all = { Node.class, Named.class, Colour.class, Colour.GREEN.getClass(), Plain.class, Point.class, Inner.class, Step.class,
        Local.class, new Object() {}.getClass(), int.class, Void.TYPE, Node[][].class, Plain[].class, Object.class };
    for (Class<?> it : all) {
      System.out.println(it.getName() + " " + it.getModifiers() + " " + Modifier.toString(it.getModifiers()) + " " + it.getSuperclass() + " "
          + Arrays.toString(it.getInterfaces()) + " " + it.getPackageName() + " " + it.getPackage() + " " + it.getEnclosingClass() + " "
          + it.getDeclaringClass() + " " + it.isRecord() + it.isEnum() + it.isMemberClass() + it.isLocalClass() + it.desiredAssertionStatus());
    }
    show(() -> Integer.TYPE == int.class && Character.TYPE == char.class);
    show(() -> String.class.asSubclass(Node.class));
    show(() -> Integer.class.getSuperclass());
  }

  static void classes() {
    show(() -> Class.forName("ast.ASTAdd"));
    for (String name : "Add Number Broken".split(" ")) show(() -> make(name).shout());
    show(() -> Class.forName("Main$Colour").getEnumConstants());
    show(() -> Class.forName("Main$Failing"));
    show(() -> Class.forName("[[I"));
    show(() -> Class.forName("java.util.ArrayList").getConstructor().newInstance());
    show(() -> ASTBroken.class.newInstance());
    show(() -> Named.class.newInstance());
    show(() -> Point.class.newInstance());
    show(() -> Node.class.getConstructor());
    show(() -> sorted(ASTAdd.class.getDeclaredConstructors()));
    show(() -> sorted(Plain.class.getDeclaredConstructors()));
    show(() -> ASTAdd.class.getConstructor(long.class, Node[].class).newInstance('a', new Node[] { make("Number") }).getWeight());
    show(() -> Point.class.getDeclaredConstructor(int.class, String.class).newInstance(1, "p"));
    show(() -> Inner.class.getDeclaredConstructor(Main.class, int.class).newInstance(new Main(), 5).depth);
    for (boolean isOpened : new boolean[] { false, true }) {
      show(() -> {
        Constructor<ASTAdd> hidden = ASTAdd.class.getDeclaredConstructor(String.class);
        hidden.setAccessible(isOpened);
        return hidden.newInstance("no");
      });
      show(() -> {
        Constructor<Node> hidden = Node.class.getDeclaredConstructor();
        hidden.setAccessible(isOpened);
        return hidden.newInstance();
      });
    }
  }

  static void fields() throws Exception {
    ASTAdd add = new ASTAdd(9);
    for (Class<?> type = add.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        System.out.println(field + " " + field.canAccess(Modifier.isStatic(field.getModifiers()) ? null : add));
        show(() -> field.get(add));
        field.setAccessible(true);
        show(() -> field.get(add));
        show(() -> field.getLong(add));
        show(() -> { field.set(add, 'x'); return field.get(add); });
        show(() -> { field.set(add, null); return field.get(add); });
        show(() -> { field.setDouble(add, 1.5); return field.get(add); });
        show(() -> field.get("other"));
      }
    }
    for (Field field : Named.class.getFields()) show(() -> field.get(null));
    show(() -> ASTNumber.class.getFields());
    show(() -> Colour.class.getDeclaredFields());
    show(() -> Inner.class.getDeclaredFields());
    show(() -> Colour.class.getField("GREEN").isEnumConstant());
    show(() -> ASTAdd.class.getField("weight"));
    show(() -> ASTAdd.class.getField("SECOND").getInt(null));
    show(() -> ASTAdd.class.getField("sign").equals(ASTAdd.class.getDeclaredField("sign")));
    show(() -> { Named.class.getField("FIRST").set(null, 2); return null; });
    show(() -> { Field x = Point.class.getDeclaredField("x"); x.setAccessible(true); x.setInt(new Point(1, ""), 2); return null; });
    show(() -> Class.forName("shop.Till").getField("total").get(null));
    show(() -> Integer.class.getField("MAX_VALUE").get(null));
  }

  static void methods() throws Exception {
    Visitor visitor = new Visitor();
    for (Object node : new Object[] { new ASTAdd(), new ASTNumber(), "text" }) System.out.println(visitor.dispatch(node));
    for (String name : "Count Weight Signed".split(" ")) show(() -> { Node node = new ASTAdd(2); return node.getClass().getMethod("get" + name).invoke(node); });
    for (String name : "sqrt abs".split(" ")) show(() -> Math.class.getMethod(name, double.class).invoke(null, 16));
    show(() -> sorted(ASTNumber.class.getMethods()));
    show(() -> sorted(Visitor.class.getDeclaredMethods()).stream().filter(it -> !it.contains("throws") && !it.contains("dispatch")).toArray());
    show(() -> sorted(Named.class.getMethods()));
    show(() -> Named.class.getMethod("shout").invoke(new ASTNumber()));
    show(() -> Named.class.getMethod("kind").invoke(null));
    show(() -> ASTAdd.class.getMethod("kind"));
    show(() -> Node.class.getDeclaredMethod("secret").invoke(new ASTAdd()));
    show(() -> Visitor.class.getMethod("rest").invoke(visitor, (Object[]) null));
    show(() -> Visitor.class.getDeclaredMethod("count", String.class, Object[].class).invoke(visitor, "a", new Object[2]));
    show(() -> String.class.getMethod("charAt", int.class).invoke("abc", (short) 1));
    show(() -> Object.class.getMethod("toString").invoke(List.of(1, 2)));
    show(() -> List.class.getMethod("get", int.class).invoke(new ArrayList<>(), 0));
    Method half = Visitor.class.getMethod("half", double.class), visit = Visitor.class.getMethod("visit", Node.class);
    for (Object value : new Object[] { 3, 3L, 3f, 'a', true, "3" }) show(() -> half.invoke(null, value));
    show(() -> half.invoke(null));
    show(() -> visit.invoke("text", new ASTAdd()));
    show(() -> visit.getReturnType() + " " + visit.getParameterCount() + " " + visit.getParameterTypes()[0] + " " + visit.isVarArgs());
  }

  static void arrays() {
    Object numbers = Array.newInstance(long.class, 2), grid = Array.newInstance(String.class, 2, 1);
    Array.set(numbers, 0, 'a');
    Array.setInt(numbers, 1, 5);
    Array.set(Array.get(grid, 1), 0, "x");
    show(() -> Array.get(numbers, 0));
    show(() -> Array.getDouble(numbers, 1));
    show(() -> Array.getInt(numbers, 1));
    show(() -> Array.getInt(grid, 1));
    show(() -> (String[][]) grid);
    show(() -> Array.get(numbers, 2));
    show(() -> Array.getLength("text"));
    show(() -> Array.newInstance(int.class, -1));
    show(() -> { Array.set(numbers, 0, 1.5); return null; });
    show(() -> { Array.set(grid, 0, "x"); return null; });
    show(() -> { Array.set(numbers, 0, null); return null; });
  }

  public static void main(String[] args) throws Exception {
    facts();
    classes();
    fields();
    methods();
    arrays();
  }
}
