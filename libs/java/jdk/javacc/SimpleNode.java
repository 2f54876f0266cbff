public class /*{SimpleNode}*/ /*{nodeExtends}*/ implements /*{NodeInterface}*/ {
  protected Node parent;
  protected Node[] children;
  protected int id;
  protected Object value;
  protected /*{Parser}*/ parser;
  protected Token firstToken;
  protected Token lastToken;

  public /*{SimpleNode}*/(int id) {
    this.id = id;
  }

  public /*{SimpleNode}*/(/*{Parser}*/ parser, int id) {
    this(id);
    this.parser = parser;
  }

  public void jjtOpen() {}

  public void jjtClose() {}

  public void jjtSetParent(Node parent) {
    this.parent = parent;
  }

  public Node jjtGetParent() {
    return parent;
  }

  public void jjtAddChild(Node child, int index) {
    if (children == null) children = new Node[index + 1];
    while (children.length < index) children[children.length] = null;
    children[index] = child;
  }

  public Node jjtGetChild(int index) {
    return children[jjlab.Operations.checked(children, index)];
  }

  public int jjtGetNumChildren() {
    return children == null ? 0 : children.length;
  }

  public void jjtSetValue(Object value) {
    this.value = value;
  }

  public Object jjtGetValue() {
    return value;
  }

  public void jjtSetFirstToken(Token token) {
    firstToken = token;
  }

  public Token jjtGetFirstToken() {
    return firstToken;
  }

  public void jjtSetLastToken(Token token) {
    lastToken = token;
  }

  public Token jjtGetLastToken() {
    return lastToken;
  }

  public int getId() {
    return id;
  }

  public String toString() {
    return /*{Parser}*/TreeConstants.jjtNodeName[id];
  }

  public String toString(String prefix) {
    return prefix + toString();
  }

  /*?pgcc*/ protected void dumpString(String line) { System.out.println(line); }

  public void dump(String prefix) {
    /*?!pgcc*/ System.out.println(toString(prefix));
    /*?pgcc*/ dumpString(toString(prefix));
    for (int i = 0; i < jjtGetNumChildren(); i++) {
      if (children[i] instanceof /*{SimpleNode}*/) ((/*{SimpleNode}*/) children[i]).dump(prefix + " ");
    }
  }

  /*{acceptAsSimpleNode}*/
}
