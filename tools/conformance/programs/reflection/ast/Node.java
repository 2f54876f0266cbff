package ast;

public abstract class Node implements Cloneable, Named {
  public static int made;
  protected int line = 7;
  private String note = "none";

  protected Node() { made++; }
  public String name() { return getClass().getSimpleName(); }
  protected String secret() { return "secret of " + name(); }
}
