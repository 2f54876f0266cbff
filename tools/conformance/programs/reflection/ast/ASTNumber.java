package ast;

public class ASTNumber extends Node {
  public byte digits = 2;

  public boolean getSigned() { return true; }
  @Override public String shout() { return "NUMBER!"; }
}
