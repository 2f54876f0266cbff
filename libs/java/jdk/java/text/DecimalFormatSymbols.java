package java.text;

import java.io.Serializable;
import java.util.Locale;
import java.util.NumberStyles;
import java.util.Objects;

@Reads
public class DecimalFormatSymbols implements Cloneable, Serializable {
  private final Locale locale;
  char point;
  char comma;
  char moneyPoint;
  char moneyComma;
  char zero = '0';
  char minus = '-';
  char percent = '%';
  char perMille = '\u2030';
  String exponent;
  String infinity = "\u221e";
  String notANumber = "NaN";
  String currencySign;
  String currencyCode;

  public DecimalFormatSymbols() { this(Locale.getDefault()); }

  public DecimalFormatSymbols(Locale locale) {
    String[] style = NumberStyles.of(locale);
    this.locale = locale;
    point = moneyPoint = style[0].charAt(0);
    comma = moneyComma = style[0].charAt(1);
    exponent = locale.equals(Locale.CANADA) ? "e" : "E";
    currencySign = style[3];
    currencyCode = style[4];
  }

  public static final DecimalFormatSymbols getInstance() { return new DecimalFormatSymbols(); }
  public static final DecimalFormatSymbols getInstance(Locale locale) { return new DecimalFormatSymbols(locale); }

  public char getDecimalSeparator() { return point; }
  public char getGroupingSeparator() { return comma; }
  public char getMonetaryDecimalSeparator() { return moneyPoint; }
  public char getZeroDigit() { return zero; }
  public char getMinusSign() { return minus; }
  public char getPercent() { return percent; }
  public char getPerMill() { return perMille; }
  public String getExponentSeparator() { return exponent; }
  public String getInfinity() { return infinity; }
  public String getNaN() { return notANumber; }
  public String getCurrencySymbol() { return currencySign; }
  public String getInternationalCurrencySymbol() { return currencyCode; }
  @Changes public void setDecimalSeparator(char c) { point = c; }
  @Changes public void setGroupingSeparator(char c) { comma = c; }
  @Changes public void setMonetaryDecimalSeparator(char c) { moneyPoint = c; }
  @Changes public void setZeroDigit(char c) { zero = c; }
  @Changes public void setMinusSign(char c) { minus = c; }
  @Changes public void setPercent(char c) { percent = c; }
  @Changes public void setPerMill(char c) { perMille = c; }
  @Changes public void setExponentSeparator(String text) { exponent = Objects.requireNonNull(text); }
  @Changes public void setInfinity(String text) { infinity = text; }
  @Changes public void setNaN(String text) { notANumber = text; }
  @Changes public void setCurrencySymbol(String text) { currencySign = text; }

  public Object clone() { return super.clone(); }
  public int hashCode() { return settings().hashCode(); }

  public boolean equals(Object other) {
    return other instanceof DecimalFormatSymbols && settings().equals(((DecimalFormatSymbols) other).settings());
  }

  private String settings() {
    return "" + locale + point + comma + moneyPoint + zero + minus + percent + perMille + exponent + infinity + notANumber + currencySign;
  }
}
