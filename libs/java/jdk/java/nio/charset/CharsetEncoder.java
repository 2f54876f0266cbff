package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** It encodes a whole buffer at a time, or tells a writer what to do about faults. */
@Changes
public class CharsetEncoder {
  private final Charset charset;
  private CodingErrorAction ifMalformed = CodingErrorAction.REPORT;
  private CodingErrorAction ifUnmappable = CodingErrorAction.REPORT;

  CharsetEncoder(Charset charset) { this.charset = charset; }

  @Reads public final Charset charset() { return charset; }
  @Reads public CodingErrorAction malformedInputAction() { return ifMalformed; }
  @Reads public CodingErrorAction unmappableCharacterAction() { return ifUnmappable; }
  @Reads public boolean canEncode(char c) { return canEncode("" + c); }
  public final CharsetEncoder reset() { return this; }

  @Changes("$1") public final ByteBuffer encode(CharBuffer buffer) {
    Codec codec = charset.newCodec();
    int start = buffer.position;
    String text = buffer.takeRest();
    try {
      byte[] bytes = codec.encode(text, this);
      return ByteBuffer.allocate(Codec.capacityFor(bytes.length, text.length() * codec.averageBytes())).put(bytes).flip();
    } catch (CharacterCodingException failure) {
      buffer.position = start + codec.reached;
      throw failure;
    }
  }

  @Reads public boolean canEncode(CharSequence characters) {
    String text = characters.toString();
    Codec codec = charset.newCodec();
    byte[] room = new byte[8];
    for (int i = 0, point; i < text.length(); i += point > 0xffff ? 2 : 1) {
      if (isHalf(point = text.pointAt(i)) || codec.write(point, room, 0) < 0) return false;
    }
    return true;
  }

  public final CharsetEncoder onMalformedInput(CodingErrorAction action) {
    ifMalformed = CodingErrorAction.checked(action);
    return this;
  }

  public final CharsetEncoder onUnmappableCharacter(CodingErrorAction action) {
    ifUnmappable = CodingErrorAction.checked(action);
    return this;
  }

  /** Writes what takes the place of a character that cannot be encoded, and gives the new end. */
  int substitute(Codec codec, int point, byte[] target, int at) {
    CodingErrorAction action = isHalf(point) ? ifMalformed : ifUnmappable;
    if (action != CodingErrorAction.REPORT) return action == CodingErrorAction.REPLACE ? codec.write(codec.replacement(), target, at) : at;
    if (isHalf(point)) throw new MalformedInputException(1);
    throw new UnmappableCharacterException(point > 0xffff ? 2 : 1);
  }

  private static boolean isHalf(int point) { return point >= 0xd800 && point < 0xe000; }
}
