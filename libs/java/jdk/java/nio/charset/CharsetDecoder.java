package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** It decodes a whole buffer at a time, or tells a reader what to do about faults. */
@Changes
public class CharsetDecoder {
  private final Charset charset;
  private CodingErrorAction ifMalformed = CodingErrorAction.REPORT;
  private CodingErrorAction ifUnmappable = CodingErrorAction.REPORT;
  private char replacement = '\ufffd';

  CharsetDecoder(Charset charset) { this.charset = charset; }

  @Reads public final Charset charset() { return charset; }
  @Reads public final String replacement() { return "" + replacement; }
  @Reads public CodingErrorAction malformedInputAction() { return ifMalformed; }
  @Reads public CodingErrorAction unmappableCharacterAction() { return ifUnmappable; }
  public final CharsetDecoder reset() { return this; }

  public final CharsetDecoder onMalformedInput(CodingErrorAction action) {
    ifMalformed = CodingErrorAction.checked(action);
    return this;
  }

  public final CharsetDecoder onUnmappableCharacter(CodingErrorAction action) {
    ifUnmappable = CodingErrorAction.checked(action);
    return this;
  }

  public final CharsetDecoder replaceWith(String text) {
    if (text == null) throw new IllegalArgumentException("Null replacement");
    if (text.length() != 1) throw new IllegalArgumentException(text.isEmpty() ? "Empty replacement" : "Replacement too long");
    replacement = text.charAt(0);
    return this;
  }

  @Changes("$1") public final CharBuffer decode(ByteBuffer buffer) {
    Codec codec = charset.newCodec();
    int start = buffer.position;
    byte[] bytes = buffer.takeRest();
    try {
      String text = codec.decode(bytes, 0, bytes.length, this);
      return CharBuffer.allocate(Codec.capacityFor(text.length(), bytes.length * codec.averageChars())).put(text).flip();
    } catch (CharacterCodingException failure) {
      buffer.position = start + codec.reached;
      throw failure;
    }
  }

  /** Gives the character that takes the place of a fault of a Codec. */
  int substitute(int fault, int length) {
    CodingErrorAction action = fault == Codec.MALFORMED ? ifMalformed : ifUnmappable;
    if (action != CodingErrorAction.REPORT) return action == CodingErrorAction.REPLACE ? replacement : Codec.NOTHING;
    if (fault == Codec.MALFORMED) throw new MalformedInputException(length);
    throw new UnmappableCharacterException(length);
  }
}
