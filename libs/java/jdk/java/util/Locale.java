package java.util;

import java.io.Serializable;

@Reads @PerRun
public final class Locale implements Cloneable, Serializable {
  public static final Locale ROOT = new Locale("");
  public static final Locale ENGLISH = new Locale("en");
  public static final Locale US = new Locale("en", "US");
  public static final Locale UK = new Locale("en", "GB");
  public static final Locale CANADA = new Locale("en", "CA");
  public static final Locale FRENCH = new Locale("fr");
  public static final Locale FRANCE = new Locale("fr", "FR");
  public static final Locale CANADA_FRENCH = new Locale("fr", "CA");
  public static final Locale GERMAN = new Locale("de");
  public static final Locale GERMANY = new Locale("de", "DE");
  public static final Locale ITALIAN = new Locale("it");
  public static final Locale ITALY = new Locale("it", "IT");
  public static final Locale JAPANESE = new Locale("ja");
  public static final Locale JAPAN = new Locale("ja", "JP");
  public static final Locale KOREAN = new Locale("ko");
  public static final Locale KOREA = new Locale("ko", "KR");
  public static final Locale CHINESE = new Locale("zh");
  public static final Locale SIMPLIFIED_CHINESE = new Locale("zh", "CN");
  public static final Locale TRADITIONAL_CHINESE = new Locale("zh", "TW");
  public static final Locale CHINA = SIMPLIFIED_CHINESE;
  public static final Locale PRC = SIMPLIFIED_CHINESE;
  public static final Locale TAIWAN = TRADITIONAL_CHINESE;

  /** The default, if the program has set one. */
  static Locale chosen;

  private final String language;
  private final String country;
  private final String variant;

  public Locale(String language) { this(language, "", ""); }
  public Locale(String language, String country) { this(language, country, ""); }

  public Locale(String language, String country, String variant) {
    this.language = asciiCase(language, false);
    this.country = asciiCase(country, true);
    this.variant = variant.toString();
  }

  public static Locale getDefault() { return chosen != null ? chosen : US; }
  public static Locale getDefault(Category category) {
    Objects.requireNonNull(category);
    return getDefault();
  }

  @Prints public static void setDefault(Locale locale) {
    chosen = Objects.requireNonNull(locale, "Can't set default locale to NULL");
    if (locale.hasOwnCase()) locale.lack("the default letter case");
  }

  public static Locale forLanguageTag(String tag) {
    String[] parts = tag.split("-");
    if (parts.length == 0 || !parts[0].matches("[a-zA-Z]{2,8}")) return ROOT;
    boolean hasCountry = parts.length > 1 && parts[1].matches("[a-zA-Z]{2}|\\d{3}");
    if (parts.length > (hasCountry ? 2 : 1)) jjlab.Operations.lack("the script, variant or extension of the locale " + tag);
    return new Locale(parts[0].equalsIgnoreCase("und") ? "" : parts[0], hasCountry ? parts[1] : "");
  }

  public String getLanguage() { return language; }
  public String getCountry() { return country; }
  public String getVariant() { return variant; }
  public String getScript() { return ""; }
  public Object clone() { return new Locale(language, country, variant); }
  public int hashCode() { return language.hashCode() * 29791 + country.hashCode() * 31 + variant.hashCode(); }

  public boolean equals(Object other) {
    if (!(other instanceof Locale)) return false;
    return language.equals(((Locale) other).language) && country.equals(((Locale) other).country) && variant.equals(((Locale) other).variant);
  }

  public String toString() {
    if (variant.isEmpty() || (language + country).isEmpty()) return country.isEmpty() ? language : language + "_" + country;
    return language + "_" + country + "_" + variant;
  }

  public String toLanguageTag() {
    String tail = !variant.matches("\\w{1,8}") ? "" : (variant.matches("\\w{5,8}|\\d\\w{3}") ? "-" : "-x-lvariant-") + variant.replace('_', '-');
    String tag = (language.matches("[a-z]{2,8}") ? language : "und") + (country.matches("[A-Z]{2}|\\d{3}") ? "-" + country : "") + tail;
    return tag.startsWith("und-x-") ? tag.substring(4) : tag;
  }

  /** Whether a dotted and a dotless i are different letters, or a dot is kept under an accent. */
  boolean hasOwnCase() { return language.equals("tr") || language.equals("az") || language.equals("lt"); }
  String separators() { return NumberStyles.of(this)[0]; }
  void lack(String what) { jjlab.Operations.lack(what + " of the locale " + this); }

  @Js("$1.replace(/[a-z]+/gi, (jj_c) => ($2 ? jj_c.toUpperCase() : jj_c.toLowerCase()))")
  private static native String asciiCase(String text, boolean isUpper);

  public enum Category { DISPLAY, FORMAT }
}
