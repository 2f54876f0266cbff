package shop;

class Till {
  public static int total = 4;
}
