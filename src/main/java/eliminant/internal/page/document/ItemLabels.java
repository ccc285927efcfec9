package eliminant.internal.page.document;

import java.util.Locale;

/** The numbers and letters of the items of a list, as a browser counts them. */
public final class ItemLabels {
  private static final String LATIN = "abcdefghijklmnopqrstuvwxyz";
  private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
  private static final String[] NUMERALS = "m cm d cd c xc l xl x ix v iv i".split(" ", -1);
  private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

  private ItemLabels() {}

  /** That of the item at an index, in a list of so many. */
  public static String of(Block.ItemList list, int index, int count) {
    int usual = list.reversed() ? count : 1;
    int start = list.start().matches("-?[0-9]{1,9}") ? Integer.parseInt(list.start()) : usual;
    int number = start + (list.reversed() ? -index : index);
    return switch (number < 1 || number > 3999 ? "" : list.style()) {
      case "loweralpha" -> letters(number, LATIN);
      case "upperalpha" -> letters(number, LATIN).toUpperCase(Locale.ROOT);
      case "lowergreek" -> letters(number, GREEK);
      case "lowerroman" -> roman(number);
      case "upperroman" -> roman(number).toUpperCase(Locale.ROOT);
      case "decimal" -> (number < 10 ? "0" : "") + number;
      default -> String.valueOf(number);
    };
  }

  private static String letters(int number, String alphabet) {
    int size = alphabet.length();
    return number == 0
        ? ""
        : letters((number - 1) / size, alphabet) + alphabet.charAt((number - 1) % size);
  }

  private static String roman(int number) {
    StringBuilder numeral = new StringBuilder();
    int rest = number;
    for (int i = 0; i < VALUES.length; i++) {
      numeral.append(NUMERALS[i].repeat(rest / VALUES[i]));
      rest %= VALUES[i];
    }
    return numeral.toString();
  }
}
