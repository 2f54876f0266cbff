package java.util;

/** How the locales that we know write numbers. */
final class NumberStyles {
  /** The decimal and grouping separators, the pattern of a percentage, that of money, and the currency's sign and code. */
  static String[] of(Locale locale) {
    String country = locale.getCountry();
    String money = "#,##0.00";
    String[] style = ofLanguage(locale.getLanguage(), money);
    String currency = currencyOf(locale.getLanguage() + "_" + country);
    if (style == null || currency == null && !country.isEmpty()) {
      locale.lack("the number formats");
      style = ofLanguage("en", money);
    }
    if (country.equals("CA") && style[0].startsWith(",")) style[0] = ",\u00a0";
    if (country.equals("JP") || country.equals("KR")) style[2] = "\u00a4#,##0";
    style[3] = currency == null ? "\u00a4" : currency.substring(3);
    style[4] = currency == null ? "XXX" : currency.substring(0, 3);
    return style;
  }

  private static String[] ofLanguage(String language, String money) {
    switch (language) {
      case "": return new String[] {".,", "#,##0%", "\u00a4\u00a0" + money};
      case "en": case "ja": case "ko": case "zh": return new String[] {".,", "#,##0%", "\u00a4" + money};
      case "de": case "es": return new String[] {",.", "#,##0\u00a0%", money + "\u00a0\u00a4"};
      case "fr": return new String[] {",\u202f", "#,##0\u00a0%", money + "\u00a0\u00a4"};
      case "it": return new String[] {",.", "#,##0%", money + "\u00a0\u00a4"};
      case "pt": return new String[] {",.", "#,##0%", "\u00a4\u00a0" + money};
      default: return null;
    }
  }

  private static String currencyOf(String locale) {
    switch (locale) {
      case "en_US": return "USD$";
      case "en_GB": return "GBP\u00a3";
      case "en_CA": return "CAD$";
      case "fr_CA": return "CAD$\u00a0CA";
      case "de_DE": case "es_ES": case "fr_FR": case "it_IT": return "EUR\u20ac";
      case "pt_BR": return "BRLR$";
      case "ja_JP": return "JPY\uffe5";
      case "ko_KR": return "KRW\u20a9";
      case "zh_CN": return "CNY\u00a5";
      default: return null;
    }
  }
}
