package java.util;

/** Only the locales whose letter case and numbers follow the rules of the root locale. */
@Reads
public final class Locale {
  public static final Locale ROOT = new Locale("", "");
  public static final Locale ENGLISH = new Locale("en", "");
  public static final Locale US = new Locale("en", "US");
  public static final Locale UK = new Locale("en", "GB");
  public static final Locale CANADA = new Locale("en", "CA");

  private final String language;
  private final String country;

  private Locale(String language, String country) {
    this.language = language;
    this.country = country;
  }

  public static Locale getDefault() { return US; }
  public String getLanguage() { return language; }
  public String getCountry() { return country; }
  public int hashCode() { return language.hashCode() * 29791 + country.hashCode() * 31; }
  public String toString() { return country.isEmpty() ? language : language + "_" + country; }
}
