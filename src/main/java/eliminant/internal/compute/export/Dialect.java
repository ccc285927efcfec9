package eliminant.internal.compute.export;

import eliminant.algebra.Symbol;
import eliminant.internal.support.template.Template;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** How each system spells what the scripts of both have in common. */
@SuppressWarnings("ImmutableEnumChecker") // A template and routines never change once loaded.
enum Dialect {
  SINGULAR("export/singular", ".sing", 0, "\n\n", "//", "  ", "^"),

  /** The names of SymPy all stay behind {@code sp.}, so that I, S and E are free. */
  SYMPY("export/sympy", ".py", 1, "\n\n\n", "#", "    ", "**");

  /** Python refuses a decimal literal of more than 4300 digits, but no hexadecimal one. */
  private static final int MOST_DECIMAL_BITS = 14_000;

  final Template template;
  final Routines routines;
  final String comment;
  final String indent;
  final String power;

  Dialect(
      String folder,
      String ending,
      int part,
      String gap,
      String comment,
      String indent,
      String power) {
    template = Template.load(folder + "/script");
    routines = new Routines(folder, ending, part, gap);
    this.comment = comment;
    this.indent = indent;
    this.power = power;
  }

  /** A number that is not negative. */
  String digits(BigInteger number) {
    return this == SYMPY && number.bitLength() > MOST_DECIMAL_BITS
        ? "0x" + number.toString(16)
        : number.toString();
  }

  /**
   * The ASCII spelling, with an x between indices and a p for each prime: no other letter or name
   * gets it.
   */
  String letter(Symbol symbol) {
    String primes = symbol.primes() == 0 ? "" : "_" + "p".repeat(symbol.primes());
    String spelling = symbol.letter() + symbol.index().replace(',', 'x') + primes;
    return this == SYMPY && spelling.equals("lambda") ? "lambda_" : spelling;
  }

  /** Introduces one or more letters. Singular gets a variable for each, and one to spare. */
  String declaration(List<String> letters) {
    if (this == SINGULAR) {
      return "ring algebra = (0, %s), (@v(1..%s)), dp;"
          .formatted(String.join(", ", letters), letters.size() + 1);
    }
    List<String> names = letters.stream().map(letter -> '"' + letter + '"').toList();
    return "alphabet = " + list(letters) + " = sp.symbols(" + list(names) + ")";
  }

  String statement(String call) {
    return this == SINGULAR ? call + ";" : call;
  }

  String assignment(String name, String call) {
    return statement((this == SINGULAR ? "def " : "") + name + " = " + call);
  }

  String list(List<String> items) {
    return (this == SINGULAR ? "list(%s)" : "[%s]").formatted(String.join(", ", items));
  }

  String record(SortedMap<String, String> fields) {
    String pair = this == SINGULAR ? "list(\"%s\", %s)" : "\"%s\": %s";
    return (this == SINGULAR ? "list(%s)" : "{%s}")
        .formatted(
            fields.entrySet().stream()
                .map(field -> pair.formatted(field.getKey(), field.getValue()))
                .collect(Collectors.joining(", ")));
  }
}
