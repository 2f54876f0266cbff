package java.lang.reflect;

@Reads
public class Modifier {
  public static final int PUBLIC = 1;
  public static final int PRIVATE = 2;
  public static final int PROTECTED = 4;
  public static final int STATIC = 8;
  public static final int FINAL = 16;
  public static final int SYNCHRONIZED = 32;
  public static final int VOLATILE = 64;
  public static final int TRANSIENT = 128;
  public static final int NATIVE = 256;
  public static final int INTERFACE = 512;
  public static final int ABSTRACT = 1024;
  public static final int STRICT = 2048;

  private Modifier() {}

  public static boolean isPublic(int modifiers) { return (modifiers & PUBLIC) != 0; }
  public static boolean isPrivate(int modifiers) { return (modifiers & PRIVATE) != 0; }
  public static boolean isProtected(int modifiers) { return (modifiers & PROTECTED) != 0; }
  public static boolean isStatic(int modifiers) { return (modifiers & STATIC) != 0; }
  public static boolean isFinal(int modifiers) { return (modifiers & FINAL) != 0; }
  public static boolean isSynchronized(int modifiers) { return (modifiers & SYNCHRONIZED) != 0; }
  public static boolean isVolatile(int modifiers) { return (modifiers & VOLATILE) != 0; }
  public static boolean isTransient(int modifiers) { return (modifiers & TRANSIENT) != 0; }
  public static boolean isNative(int modifiers) { return (modifiers & NATIVE) != 0; }
  public static boolean isInterface(int modifiers) { return (modifiers & INTERFACE) != 0; }
  public static boolean isAbstract(int modifiers) { return (modifiers & ABSTRACT) != 0; }
  public static boolean isStrict(int modifiers) { return (modifiers & STRICT) != 0; }

  public static String toString(int modifiers) {
    return prefix(modifiers).trim();
  }

  /** Each keyword has a space after it. */
  static String prefix(int modifiers) {
    int[] bits = { PUBLIC, PROTECTED, PRIVATE, ABSTRACT, STATIC, FINAL, TRANSIENT, VOLATILE, SYNCHRONIZED, NATIVE, STRICT, INTERFACE };
    String[] words = { "public", "protected", "private", "abstract", "static", "final", "transient", "volatile", "synchronized", "native", "strictfp", "interface" };
    String text = "";
    for (int i = 0; i < bits.length; i++) {
      if ((modifiers & bits[i]) != 0) text += words[i] + " ";
    }
    return text;
  }
}
