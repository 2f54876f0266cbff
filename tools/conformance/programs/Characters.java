import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** What Character says of each code point of the first two planes, and of some beyond, summed up by blocks. */
public class Characters {
  public static void main(String[] args) {
    test("isDefined", Character::isDefined);
    test("isDigit", Character::isDigit);
    test("isLetter", Character::isLetter);
    test("isAlphabetic", Character::isAlphabetic);
    test("isIdeographic", Character::isIdeographic);
    test("isUpperCase", Character::isUpperCase);
    test("isLowerCase", Character::isLowerCase);
    test("isTitleCase", Character::isTitleCase);
    test("isWhitespace", Character::isWhitespace);
    test("isJavaIdentifierStart", Character::isJavaIdentifierStart);
    test("isJavaIdentifierPart", Character::isJavaIdentifierPart);
    test("isUnicodeIdentifierStart", Character::isUnicodeIdentifierStart);
    test("isUnicodeIdentifierPart", Character::isUnicodeIdentifierPart);
    sum("toUpperCase", c -> Character.toUpperCase(c) - c);
    sum("toLowerCase", c -> Character.toLowerCase(c) - c);
    sum("digit", c -> Character.digit(c, 36) + 1);
    sum("getNumericValue", c -> Character.getNumericValue(c) + 1);
  }

  static void test(String name, IntPredicate test) { sum(name, c -> test.test(c) ? 1 : 0); }

  static void sum(String name, IntUnaryOperator function) {
    System.out.print(name);
    for (int block = 0; block < 0x40000; block += 0x8000) {
      int sum = 0;
      for (int c = block; c < block + 0x8000; c += c < 0x20000 ? 1 : 61) sum += c * function.applyAsInt(c);
      System.out.print(" " + sum);
    }
    System.out.println();
  }
}
