package ast;

public class ASTAdd extends Node {
  static { System.out.println("ASTAdd is initialised"); }

  public final long width = "abc".length();
  public char sign = '+';
  double weight;
  private final java.util.List<Node> children = new java.util.ArrayList<>();

  public ASTAdd() {}
  public ASTAdd(long id, Node... given) { weight = id; for (Node it : given) children.add(it); }
  private ASTAdd(String reason) { throw new IllegalStateException(reason); }
  public int getCount() { return children.size(); }
  public double getWeight() { return weight; }
}
