@Open
public interface /*{NodeInterface}*/ {
  void jjtOpen();

  void jjtClose();

  void jjtSetParent(Node parent);

  Node jjtGetParent();

  void jjtAddChild(Node child, int index);

  Node jjtGetChild(int index);

  int jjtGetNumChildren();

  int getId();

  /*{declareAccept}*/
}
