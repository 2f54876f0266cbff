public class Words extends java.util.ListResourceBundle {
  protected Object[][] getContents() { return new Object[][] {{"lift", "elevator"}, {"door", "door"}}; }
}
