package ast;

public class ASTBroken extends Node {
  public ASTBroken() throws Exception { throw new Exception("broken"); }
}
