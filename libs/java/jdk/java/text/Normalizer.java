package java.text;

@Reads
public final class Normalizer {
  public static String normalize(CharSequence text, Form form) { return inForm(text.toString(), form.name()); }
  public static boolean isNormalized(CharSequence text, Form form) { return normalize(text, form).contentEquals(text); }

  @Js("$1.normalize($2)") private static native String inForm(String text, String form);

  public enum Form { NFD, NFC, NFKD, NFKC }
}
