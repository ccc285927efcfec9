package eliminant.internal.render.export;

import eliminant.algebra.Symbol;
import eliminant.internal.render.template.Template;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;

/** How one system spells what the scripts of both have in common. */
sealed interface Dialect permits Singular, Sympy {
  /** The frame of the script. */
  Template template();

  Routines routines();

  /** What starts a comment. */
  String comment();

  /** One level of indentation. */
  String indent();

  /** The sign for a power. */
  String power();

  /** A number that is not negative. */
  String digits(BigInteger number);

  /** A name that the system does not reserve, and that no other letter or name gets. */
  String letter(Symbol symbol);

  /** Introduces one or more letters. */
  String declaration(List<String> letters);

  String statement(String call);

  String assignment(String name, String call);

  String list(List<String> items);

  String record(SortedMap<String, String> fields);

  /** Whether the script tests the digits in a table of solutions. */
  boolean testsDigits();

  /** What stands for the table of solutions; {@code numeric} says whether there is one. */
  String noPoints(boolean numeric);

  /** The ASCII spelling, with a p for each prime. */
  static String spelling(Symbol symbol) {
    String primes = symbol.primes() == 0 ? "" : "_" + "p".repeat(symbol.primes());
    return symbol.letter() + symbol.index() + primes;
  }
}
