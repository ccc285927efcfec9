package eliminant.internal.compute.formula.read;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the names of a formula stand for.
 *
 * @param letters the indeterminates that occur in any definition
 * @param cases the values of the names that are numbers, in each case that is checked
 * @param notations by the name of a function, the body of the macro that writes it
 */
public record Lexicon(
    Map<String, Meaning> values,
    List<Signature> functions,
    Set<String> letters,
    List<Map<Symbol, Quotient>> cases,
    Map<String, String> notations) {
  public static final Lexicon EMPTY =
      new Lexicon(Map.of(), List.of(), Set.of(), List.of(), Map.of());

  public enum Shape {
    NUMBER,
    SCALAR,
    LIST,
    MATRIX
  }

  /** A defined value, with the indeterminates in it. */
  public record Meaning(Shape shape, List<String> letters) {}

  /** A defined function, such as f_k(x), which has one index and the parameter x. */
  public record Signature(String name, int indices, List<String> parameters) {}
}
