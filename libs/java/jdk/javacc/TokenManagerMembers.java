/** What JavaCC adds to the token manager's class. */
class TokenManagerMembers {
  @JavaStream @NeverNull @Js("$0.jj_stream") /*{Stream}*/ input_stream;
  @Js("$0.curLexState") int curLexState;
  @Js("$0.defaultLexState") int defaultLexState;
  @Js("$0.lengthOfMatch") int lengthOfMatch;
  /*?usesParser*/ @Js("$0.parser") /*{Parser}*/ parser;
  /** Like `jjmatchedPos` it follows from the stream, so what is assigned to it is dropped. */
  @Js("[$0.input_stream.getSuffix(1).charCodeAt(0)][0]") char curChar;
  /** These hold whatever the stream's methods are called in Java. */
  @Js("$0.input_stream.getImage()") String jj_streamImage;
  @Js("$0.input_stream.getEndLine()") int jj_streamLine;
  @Js("$0.input_stream.getEndColumn()") int jj_streamColumn;
  @Js("$0.input_stream.getBeginLine()") int jj_streamBeginLine;
  @Js("$0.input_stream.getBeginColumn()") int jj_streamBeginColumn;
  @Js("[$0.lengthOfMatch - 1][0]") int jjmatchedPos;
  /** The characters that `image` lacks. There are none by the time that an action runs. */
  @Js("[0][0]") int jjimageLen;
  @Js("[/*{stateNames}*/]") static final String[] lexStateNames;
  @Js("[/*{literalImages}*/]") static final String[] jjstrLiteralImages;
  @Gathered @NeverNull @Js("$0.jj_image") StringBuilder image;
  @Gathered @NeverNull @Js("$0.jj_image") StringBuilder jjimage;

  public TokenManagerMembers(/*{Given}*/ stream) {
    /*?shared*/ if (/*{Parser}*/TokenManager.jj_hasStream()) throw new /*{LexicalError}*/("ERROR: Second call to constructor of static lexer. You must use ReInit() to initialize the static variables.", 1);
    jj_begin(stream);
  }

  public TokenManagerMembers(/*{Given}*/ stream, int state) { jj_begin(stream); SwitchTo(state); }
  @Steers public void ReInit(/*{Given}*/ stream) { jj_begin(stream); }
  @Steers public void ReInit(/*{Given}*/ stream, int state) { jj_begin(stream); SwitchTo(state); }

  /*?usesParser*/ public TokenManagerMembers(/*{Parser}*/ parser, /*{Given}*/ stream) { this(stream); this.parser = parser; }
  /*?usesParser*/ public TokenManagerMembers(/*{Parser}*/ parser, /*{Given}*/ stream, int state) { this(stream, state); this.parser = parser; }
  /*?usesParser*/ @Steers public void ReInit(/*{Parser}*/ parser, /*{Given}*/ stream) { this.parser = parser; ReInit(stream); }
  /*?usesParser*/ @Steers public void ReInit(/*{Parser}*/ parser, /*{Given}*/ stream, int state) { this.parser = parser; ReInit(stream, state); }

  /** For the host, where the user's stream is static. */
  /*?ownStream*/ static /*{Made}*/ jj_staticStream;
  /*?ownStream*/ static /*{Made}*/ jj_reopen(java.io.Reader reader) { jj_staticStream.ReInit(reader); return jj_staticStream; }

  @JavaStream private void jj_begin(/*{Given}*/ stream) { jj_restart(stream); }
  @Steers @Js("(/*{JsParser}*/TokenManager.jj_last = $0).ReInit($1)") private native void jj_restart(Object stream);
  @Js("Boolean(/*{JsParser}*/TokenManager.jj_last?.input_stream)") private static native boolean jj_hasStream();

  @Setting("lexicalState") @Steers @Js("$0.SwitchTo($1)") public final native void SwitchTo(int state);
  @Steers @Js("/*{JsParser}*/TokenManager.prototype.getNextToken.call($0)") public native Token getNextToken();
  @Js("$0.jj_fillToken(0)") final native Token jjFillToken();

  /*?eight*/ public static boolean isToken(int kind) { return "TOKEN".equals(jj_roleOf(kind)); }
  /*?eight*/ public static boolean isSkip(int kind) { return "SKIP".equals(jj_roleOf(kind)) || isSpecial(kind); }
  /*?eight*/ public static boolean isSpecial(int kind) { return "SPECIAL_TOKEN".equals(jj_roleOf(kind)); }
  /*?eight*/ public static boolean isMore(int kind) { return "MORE".equals(jj_roleOf(kind)); }
  /*?eight*/ @Js("[/*{tokenRoles}*/][$1 | 0] ?? null") private static native String jj_roleOf(int kind);
  /*?eight*/ protected void reportError(int length) { throw jj_noMatch(); }

  // These replace methods of the runtime, once the code uses the Java class that they make.

  final void jj_gather(String text, boolean append) {
    if (!append) image = new StringBuilder();
    image.append(text);
  }

  final /*{LexicalError}*/ jj_noMatch() {
    String read = jj_streamImage;
    int line = jj_streamLine;
    int column = jj_streamColumn;
    char last = curChar;
    // As in JavaCC, a fault in the last character is blamed on the end of the input.
    Object plain = noMatch();
    boolean atEnd = jj_streamImage.length() == read.length();
    boolean startsLine = atEnd && (last == '\n' || last == '\r');
    String prefix = atEnd ? read : read.substring(0, read.length() - 1);
    return adopt(new /*{LexicalError}*/(atEnd, curLexState, startsLine ? line + 1 : line,
        startsLine ? 0 : atEnd ? column + 1 : column, lengthOfMatch > 1 ? prefix : "", last, 0), plain);
  }

  final /*{LexicalError}*/ jj_noSuchState(int state, Object plain) {
    return adopt(new /*{LexicalError}*/("Error: Ignoring invalid lexical state : " + state + ". State unchanged.", 2), plain);
  }

  final /*{LexicalError}*/ jj_endlessLoop(Object plain) {
    return adopt(new /*{LexicalError}*/("Error: Bailing out of infinite loop caused by repeated empty string matches at line "
        + jj_streamBeginLine + ", column " + jj_streamBeginColumn + ".", 3), plain);
  }

  @Js("jj.TokenManager.prototype.jj_noMatch.call($0)") private native Object noMatch();
  @Js("$.adopt($1, $2, $0.input_stream)") private native /*{LexicalError}*/ adopt(/*{LexicalError}*/ error, Object plain);
}
