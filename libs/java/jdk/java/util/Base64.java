package java.util;

import java.nio.charset.StandardCharsets;

@Reads
public class Base64 {
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

  private Base64() {}

  private static final Encoder ENCODER = new Encoder(LETTERS + "+/", 0, null, true);
  private static final Encoder URL_ENCODER = new Encoder(LETTERS + "-_", 0, null, true);
  private static final Encoder MIME_ENCODER = getMimeEncoder(76, new byte[] {'\r', '\n'});
  private static final Decoder DECODER = new Decoder(LETTERS + "+/", false);
  private static final Decoder URL_DECODER = new Decoder(LETTERS + "-_", false);
  private static final Decoder MIME_DECODER = new Decoder(LETTERS + "+/", true);

  public static Encoder getEncoder() { return ENCODER; }
  public static Encoder getUrlEncoder() { return URL_ENCODER; }
  public static Encoder getMimeEncoder() { return MIME_ENCODER; }
  public static Decoder getDecoder() { return DECODER; }
  public static Decoder getUrlDecoder() { return URL_DECODER; }
  public static Decoder getMimeDecoder() { return MIME_DECODER; }

  public static Encoder getMimeEncoder(int lineLength, byte[] separator) {
    for (byte it : separator) {
      if ((LETTERS + "+/=").indexOf(it) >= 0) throw new IllegalArgumentException("Illegal base64 line separator character 0x" + Integer.toString(it, 16));
    }
    return new Encoder(LETTERS + "+/", lineLength / 4 * 4, separator, true);
  }

  @Reads
  public static class Encoder {
    private final String alphabet;
    private final int lineLength;
    private final byte[] separator;
    private final boolean pads;

    private Encoder(String alphabet, int lineLength, byte[] separator, boolean pads) {
      this.alphabet = alphabet;
      this.lineLength = lineLength;
      this.separator = separator;
      this.pads = pads;
    }

    public Encoder withoutPadding() { return new Encoder(alphabet, lineLength, separator, false); }
    public String encodeToString(byte[] bytes) { return new String(encode(bytes), StandardCharsets.ISO_8859_1); }

    public byte[] encode(byte[] bytes) {
      byte[] text = new byte[0];
      for (int at = 0; at < bytes.length; at += 3) {
        if (at > 0 && lineLength > 0 && at / 3 * 4 % lineLength == 0) jjlab.Bytes.copy(separator, 0, text, text.length, separator.length);
        int count = Math.min(3, bytes.length - at);
        int bits = 0;
        for (int i = 0; i < count; i++) bits |= (bytes[at + i] & 0xff) << 16 - 8 * i;
        for (int i = 0; i <= (pads ? 3 : count); i++) text[text.length] = (byte) (i > count ? '=' : alphabet.charAt(bits >> 18 - 6 * i & 63));
      }
      return text;
    }
  }

  @Reads
  public static class Decoder {
    private final String alphabet;
    private final boolean ignoresOthers;

    private Decoder(String alphabet, boolean ignoresOthers) {
      this.alphabet = alphabet;
      this.ignoresOthers = ignoresOthers;
    }

    public byte[] decode(String text) { return decode(text.getBytes(StandardCharsets.ISO_8859_1)); }

    public byte[] decode(byte[] text) {
      if (text.length == 1 && !ignoresOthers) throw new IllegalArgumentException("Input byte[] should at least have 2 bytes for base64 bytes");
      byte[] bytes = new byte[0];
      int at = 0;
      int count = 0;
      for (int bits = 0; at < text.length && text[at] != '='; at++) {
        int digit = alphabet.indexOf(text[at]);
        if (digit < 0 && !ignoresOthers) throw new IllegalArgumentException("Illegal base64 character " + Integer.toString(text[at], 16));
        if (digit < 0) continue;
        bits = bits << 6 | digit;
        if (count % 4 > 0) bytes[bytes.length] = (byte) (bits >> 6 - 2 * (count % 4));
        count++;
      }
      if (at++ < text.length && (count % 4 == 0 || count % 4 == 2 && (at == text.length || text[at++] != '='))) {
        throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
      }
      if (count % 4 == 1) throw new IllegalArgumentException("Last unit does not have enough valid bits");
      for (; at < text.length; at++) {
        if (!ignoresOthers || alphabet.indexOf(text[at]) >= 0) throw new IllegalArgumentException("Input byte array has incorrect ending byte at " + (ignoresOthers ? at + 1 : at));
      }
      return bytes;
    }
  }
}
