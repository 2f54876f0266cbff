package java.util;

import jjlab.Resources;

@Reads @PerRun
public abstract class ResourceBundle {
  private static final Map<String, ResourceBundle> LOADED = new HashMap<>();

  protected ResourceBundle parent;
  private String baseName;
  private Locale locale;

  public ResourceBundle() {}

  @Reflects("bundle declared constructor run") public static ResourceBundle getBundle(String baseName) { return getBundle(baseName, Locale.getDefault()); }
  @Reflects("bundle declared constructor run") public static ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader) { return getBundle(loader == null ? null : baseName, locale); }
  public static void clearCache() { LOADED.clear(); }

  /** A bundle for the default locale is better than the base one. */
  @Reflects("bundle declared constructor run") public static ResourceBundle getBundle(String baseName, Locale locale) {
    ResourceBundle found = chainOf(baseName.toString(), locale);
    if (!locale.equals(Locale.ROOT) && (found == null || found.locale.equals(Locale.ROOT))) found = chainOf(baseName, Locale.getDefault());
    if (found != null) return found;
    Resources.noteAbsence(baseName.replace('.', '/') + ".properties");
    throw new MissingResourceException("Can't find bundle for base name " + baseName + ", locale " + locale, baseName + "_" + locale, "");
  }

  protected abstract Object handleGetObject(String key);
  public abstract Enumeration<String> getKeys();

  public String getBaseBundleName() { return baseName; }
  public Locale getLocale() { return locale; }
  @Changes protected void setParent(ResourceBundle parent) { this.parent = parent; }
  public final String getString(String key) { return (String) getObject(key); }
  public final String[] getStringArray(String key) { return (String[]) jjlab.Operations.cast(getObject(key), String[].class.jj_type); }
  public boolean containsKey(String key) { return keySet().contains(key.toString()); }

  public final Object getObject(String key) {
    Object value = handleGetObject(key);
    if (value != null) return value;
    if (parent != null) return parent.getObject(key);
    throw new MissingResourceException("Can't find resource for bundle " + getClass().getName() + ", key " + key, getClass().getName(), key);
  }

  public Set<String> keySet() {
    Set<String> keys = new HashSet<>();
    for (ResourceBundle it = this; it != null; it = it.parent) keys.addAll(it.handleKeySet());
    return keys;
  }

  protected Set<String> handleKeySet() {
    Set<String> keys = new HashSet<>();
    for (String key : Collections.list(getKeys())) if (handleGetObject(key) != null) keys.add(key);
    return keys;
  }

  /** These, and then those that only a parent has. */
  final Enumeration<String> withInherited(Set<String> own) {
    List<String> keys = new ArrayList<>(own);
    if (parent != null) for (String key : Collections.list(parent.getKeys())) if (!own.contains(key)) keys.add(key);
    return Collections.enumeration(keys);
  }

  /** The most specific bundle, with the others as its parents. */
  private static ResourceBundle chainOf(String baseName, Locale locale) {
    ResourceBundle best = null;
    for (Locale candidate : new Locale[] {Locale.ROOT, new Locale(locale.getLanguage(), ""), new Locale(locale.getLanguage(), locale.getCountry()), locale}) {
      String name = candidate.equals(Locale.ROOT) ? baseName : baseName + "_" + candidate;
      ResourceBundle bundle = LOADED.get(name);
      if (bundle == null && (bundle = load(name)) != null) {
        LOADED.put(name, bundle);
        bundle.baseName = baseName;
        bundle.locale = candidate;
        if (bundle.parent == null && best != null) bundle.setParent(best);
      }
      if (bundle != null && (best == null || bundle.locale.toString().length() > best.locale.toString().length())) best = bundle;
    }
    return best;
  }

  private static ResourceBundle load(String name) {
    Class<?> type = Class.of(jjlab.Mirror.registered(Class.class, name));
    if (type != null && ResourceBundle.class.isAssignableFrom(type)) return (ResourceBundle) jjlab.Mirror.constructor(type, null, true).create(null, type);
    Object resource = Resources.find(name.replace('.', '/') + ".properties");
    return resource == null ? null : new PropertyResourceBundle(Resources.open(resource));
  }
}
