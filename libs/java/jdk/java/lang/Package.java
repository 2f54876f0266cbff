package java.lang;

import java.util.HashMap;

/** As for classes that come from a folder, there is no manifest. */
@Reads
public class Package {
  private static final HashMap<String, Package> KNOWN = new HashMap<>();

  private final String name;

  private Package(String name) { this.name = name; }

  static Package named(String name) {
    if (!KNOWN.containsKey(name)) KNOWN.put(name, new Package(name));
    return KNOWN.get(name);
  }

  public String getName() { return name; }
  public String getImplementationTitle() { return null; }
  public String getImplementationVendor() { return null; }
  public String getImplementationVersion() { return null; }
  public String getSpecificationTitle() { return null; }
  public String getSpecificationVendor() { return null; }
  public String getSpecificationVersion() { return null; }
  public int hashCode() { return name.hashCode(); }
  public String toString() { return "package " + name; }
}
