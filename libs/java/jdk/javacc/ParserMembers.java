/** What JavaCC adds to the parser's class. A member that the grammar declares itself is left out. */
class ParserMembers {
  @NeverNull @Js("$0.token") public Token token;
  @NeverNull @Js("$0.token_source") public /*{TokenSource}*/ token_source;
  @JavaStream @Js("$0.jj_stream") /*{Stream}*/ jj_input_stream;
  @Js("$0.token.next") public Token jj_nt;
  /** The next token's kind is never cached, so this always says that it is not known. */
  @Js("[-1][0]") int jj_ntk;
  @Js("$0.jj_scanpos") Token jj_scanpos;
  @Varies @Js("$0.jj_lastpos") Token jj_lastpos;
  @Varies @Js("$0.jj_la") int jj_la;
  @Js("[$0.jj_gen - 1][0]") int jj_gen;
  /** A constructor that was copied from JavaCC's clears these. The runtime keeps its own. */
  @Js("new Array(/*{decisionCount}*/).fill(-1)") final int[] jj_la1;
  @Js("[]") final Object[] jj_2_rtns;
  @Js("$0.jj_lookingAhead") boolean jj_lookingAhead;
  @Js("$0.jj_lookingAhead") boolean lookingAhead;
  /*?jjtree*/ @NeverNull @Nodes @Js("$0.jjtree") JJT/*{Parser}*/State jjtree;
  /*?shared*/ private static boolean jj_initialized_once;

  static final class JJCalls {}

  // JavaCC writes only some of these constructors, by its options. A build may set those where we cannot see it.

  public ParserMembers(java.io.InputStream bytes) { this(bytes, (String) null); }
  public ParserMembers(java.io.InputStream bytes, java.nio.charset.Charset charset) { this(new java.io.InputStreamReader(bytes, charset)); }
  public ParserMembers(java.io.InputStream bytes, String charset) { jj_claim(); jj_begin(jj_streamOf(bytes, charset)); }
  /*?!modern*/ public ParserMembers(java.io.Reader reader) { jj_claim(); jj_begin(new /*{Made}*/(reader, 1, 1)); }
  /*?modern*/ public ParserMembers(java.io.Reader reader) { this(new StreamProvider(reader)); }
  /*?!modern*/ public ParserMembers(String text) { this(new java.io.StringReader(text)); }
  /*?modern*/ public ParserMembers(String text) { this(new StringProvider(text)); }
  public ParserMembers(Provider provider) { jj_claim(); jj_begin(new /*{Made}*/(provider, 1, 1)); }
  public ParserMembers(/*{Given}*/ stream) { jj_claim(); jj_begin(stream); }
  public ParserMembers(/*{TokenSource}*/ source) { jj_claim(); jj_attach(source); }

  @Steers public void ReInit(java.io.InputStream bytes) { ReInit(bytes, (String) null); }
  @Steers public void ReInit(java.io.InputStream bytes, java.nio.charset.Charset charset) { ReInit(new java.io.InputStreamReader(bytes, charset)); }
  /*?!modern*/ @Steers public void ReInit(String text) { ReInit(new java.io.StringReader(text)); }
  /*?modern*/ @Steers public void ReInit(String text) { ReInit(new StringProvider(text)); }
  /*?modern*/ @Steers public void ReInit(java.io.Reader reader) { ReInit(new StreamProvider(reader)); }
  /*?!modern*/ @Steers public void ReInit(java.io.Reader reader) { if (jj_hasStream()) { jj_made().ReInit(reader, 1, 1); jj_begin(jj_input_stream); } else jj_begin(new /*{Made}*/(reader, 1, 1)); }
  @Steers public void ReInit(Provider provider) { if (jj_hasStream()) { jj_made().ReInit(provider, 1, 1); jj_begin(jj_input_stream); } else jj_begin(new /*{Made}*/(provider, 1, 1)); }
  @Steers public void ReInit(/*{Given}*/ stream) { jj_begin(stream); }
  @Steers public void ReInit(/*{TokenSource}*/ source) { jj_attach(source); }

  @Steers
  public void ReInit(java.io.InputStream bytes, String charset) {
    try {
      /*?!shared*/ if (jj_input_stream != null && !jj_hasStream()) { jj_begin(jj_streamOf(bytes, charset)); return; }
      jj_made().ReInit(bytes, charset, 1, 1);
    } catch (java.io.UnsupportedEncodingException failure) {
      throw new RuntimeException(failure);
    }
    jj_begin(jj_input_stream);
  }

  private static /*{Made}*/ jj_streamOf(java.io.InputStream bytes, String charset) {
    try {
      return new /*{Made}*/(bytes, charset, 1, 1);
    } catch (java.io.UnsupportedEncodingException failure) {
      throw new RuntimeException(failure);
    }
  }

  private boolean jj_hasStream() { return (Object) jj_input_stream instanceof /*{Made}*/; }
  private /*{Made}*/ jj_made() { return (/*{Made}*/) (Object) jj_input_stream; }

  private static void jj_claim() {
    /*?shared*/ if (jj_initialized_once) {
    /*?shared*/   System.out.println("ERROR: Second call to constructor of static parser.  ");
    /*?shared*/   System.out.println("\t   You must either use ReInit() or set the JavaCC option STATIC to false");
    /*?shared*/   System.out.println("\t   during parser generation.");
    /*?shared*/   throw new Error();
    /*?shared*/ }
    /*?shared*/ jj_initialized_once = true;
  }

  private void jj_begin(/*{Given}*/ stream) {
    jj_keep(stream);
    /*{Parser}*/TokenManager source = (/*{Parser}*/TokenManager) (Object) token_source;
    /*?!usesParser*/ if (source == null) source = new /*{Parser}*/TokenManager(stream); else source.ReInit(stream);
    /*?usesParser*/ if (source == null) source = new /*{Parser}*/TokenManager(this, stream); else source.ReInit(this, stream);
    jj_attach(source);
  }

  @Js("$0.jj_stream = $1") private native void jj_keep(Object stream);
  @Steers @Js("(/*{JsParser}*/.jj_last = $0).ReInit($1 ?? $.NO_INPUT), $0.token_source = $1") private native void jj_attach(Object source);

  @NeverNull @Js("$0.getToken($1)") public final native Token getToken(int index);
  @Steers @NeverNull @Js("$0.getNextToken()") public final native Token getNextToken();
  @Steers @Js("$0.jj_consume_token($1)") final native Token jj_consume_token(int kind);
  /** ParserGeneratorCC passes the production's name too. */
  @Steers @Js("$0.jj_consume_token($1)") final native Token jj_consume_token(int kind, String production);
  @Js("$0.jj_peek()") final native int jj_ntk_f();
  @Js("$0.jj_peek()") final native int jj_ntk();
  /** Later generators pass the production's name. */
  final ParseException generateParseException(String production) { return generateParseException(); }

  @Steers @Js("$0.enable_tracing()") public final native void enable_tracing();
  @Steers @Js("$0.disable_tracing()") public final native void disable_tracing();
  @Js("$0.trace_enabled()") public final native boolean trace_enabled();

  /** The runtime's own error goes along, as it has the place and the words that jjlab shows. */
  @Varies
  public ParseException generateParseException() {
    ParseException plain = unexpected();
    /*?errorReporting*/ int[][] sequences = expected();
    /*?errorReporting*/ if (isCutShort()) jjlab.Operations.lack("the repeated lines in the message of a ParseException");
    /*?errorReporting*/ return adopt(new ParseException(token, sequences, tokenImage/*{stateOfError}*/), plain);
    /*?!errorReporting*/ Token found = token.next;
    /*?!errorReporting*/ String text = found.kind == 0 ? tokenImage[0] : found.image;
    /*?!errorReporting lines*/ return adopt(new ParseException("Parse error at line " + found.beginLine + ", column " + found.beginColumn + ".  Encountered: " + text), plain);
    /*?!errorReporting !lines*/ return adopt(new ParseException("Parse error at <unknown location>.  Encountered: " + text), plain);
  }

  // These replace methods of the runtime, once the code uses the Java class that they make.

  final Token jj_firstToken() {
    return new Token();
  }

  final ParseException jj_unexpected(int kind) {
    want(kind);
    return generateParseException();
  }

  @Js("$0.jj_wanted = $1") private native void want(int kind);
  @Js("jj.Parser.prototype.jj_unexpected.call($0, $0.jj_wanted ?? -1)") private native ParseException unexpected();
  @Js("$0.jj_rescans.expected([$0.jj_wanted ?? -1, $0.jj_wanted = -1][0]).map((it) => $.typed([it], 'int'))") private native int[][] expected();
  @Js("$0.jj_rescans.isCutShort") private native boolean isCutShort();
  @Js("$.adopt($1, $2, $0.token_source?.input_stream, /*{isProgram}*/)") private native ParseException adopt(ParseException error, ParseException plain);
}
