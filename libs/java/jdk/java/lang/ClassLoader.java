package java.lang;

import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import jjlab.Resources;

/** There is one, for the class path. */
@Reads
public class ClassLoader {
  private static final ClassLoader SYSTEM = new ClassLoader();

  private ClassLoader() {}

  public static ClassLoader getSystemClassLoader() { return SYSTEM; }
  public static URL getSystemResource(String name) { return SYSTEM.getResource(name); }
  public static InputStream getSystemResourceAsStream(String name) { return SYSTEM.getResourceAsStream(name); }
  public static Enumeration<URL> getSystemResources(String name) { return SYSTEM.getResources(name); }

  public String getName() { return "app"; }
  @Reflects("class") public Class<?> loadClass(String name) throws ClassNotFoundException { return jjlab.Mirror.classNamed(name, false); }

  public URL getResource(String name) {
    Object resource = find(name);
    return resource == null ? null : URL.ofResource(resource);
  }

  public InputStream getResourceAsStream(String name) {
    Object resource = find(name);
    return resource == null ? null : Resources.open(resource);
  }

  /** Only the first of that name. */
  public Enumeration<URL> getResources(String name) {
    URL first = getResource(name);
    return Collections.enumeration(first == null ? Collections.<URL>emptyList() : Collections.singletonList(first));
  }

  /** The name of a resource that a class asks for. */
  static String nameFor(Class<?> type, String name) {
    if (name.startsWith("/")) return name.substring(1);
    return type.isPrimitive() || type.getPackageName().isEmpty() ? name : type.getPackageName().replace('.', '/') + "/" + name;
  }

  private static Object find(String name) {
    Object resource = Resources.find(name);
    if (resource == null && !name.startsWith("/")) Resources.noteAbsence(name);
    return resource;
  }
}
