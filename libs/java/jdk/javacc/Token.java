@Open
@Base("jj.Token")
public class Token /*{tokenExtends}*/ implements java.io.Serializable {
  @Js("$0.kind") public int kind;
  @Js("$0.image") public String image;
  @Js("$0.beginLine") public int beginLine;
  @Js("$0.beginColumn") public int beginColumn;
  @Js("$0.endLine") public int endLine;
  @Js("$0.endColumn") public int endColumn;
  @Js("$0.next") public Token next;
  @Js("$0.specialToken") public Token specialToken;

  public Token() {
    this(0, null);
  }

  public Token(int kind) {
    this(kind, null);
  }

  public Token(int kind, String image) {
    this.kind = kind;
    this.image = image;
  }

  public static Token newToken(int kind, String image) {
    return new Token(kind, image);
  }

  public static Token newToken(int kind) {
    return newToken(kind, null);
  }

  public Object getValue() {
    return null;
  }
}
