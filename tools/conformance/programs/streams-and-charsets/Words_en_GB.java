public class Words_en_GB extends java.util.ListResourceBundle {
  protected Object[][] getContents() { return new Object[][] {{"lift", "lift"}}; }
}
