public class Main {
  public static void main(String[] args) {
    step6();
  }
  static void step6() {
    C13<BigInt> with = ((C13<BigInt>) () -> {
      var v64 = (switch (new String[] {"Aa", "BB", "ab", "n1"}[6 & 3]) {
        case "", "BB" -> ((Byte) null);
        case "a" + "b" -> 1;
        default -> {
          yield 1;
        }
        case "Aa" -> ((short) 1);
      });
      log.Log.seen("#72", v64);
      return 1;
    });
    System.out.println("#73 " + with.m15());
  }
}
