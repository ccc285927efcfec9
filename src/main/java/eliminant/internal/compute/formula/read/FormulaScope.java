package eliminant.internal.compute.formula.read;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.dots.Surroundings;
import eliminant.internal.compute.formula.read.Lexicon.Meaning;
import eliminant.internal.compute.formula.read.Lexicon.Shape;
import eliminant.internal.compute.formula.read.Lexicon.Signature;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The names at one point of a formula: those of the lexicon, and the counters around. */
final class FormulaScope implements Surroundings {
  private final Lexicon lexicon;
  private final Deque<Subterm> ranges = new ArrayDeque<>();
  private final Set<String> taken = new HashSet<>();

  FormulaScope(Lexicon lexicon, List<TexAtom> formula) {
    this.lexicon = lexicon;
    taken.addAll(lexicon.values().keySet());
    taken.addAll(lexicon.letters());
    lexicon.functions().forEach(function -> taken.add(function.name()));
    TexAtom.all(formula).forEach(atom -> taken.add(atom.text()));
  }

  /** Reads something within the range of a counter, which is a term of the kind {@code EACH}. */
  <T> T within(Subterm range, Supplier<T> reading) {
    ranges.push(range);
    T read = reading.get();
    ranges.pop();
    return read;
  }

  Optional<Subterm> range(String counter) {
    return ranges.stream().filter(range -> range.text().equals(counter)).findFirst();
  }

  Optional<Meaning> value(String name) {
    return range(name).isPresent()
        ? Optional.of(new Meaning(Shape.NUMBER, List.of()))
        : Optional.ofNullable(lexicon.values().get(name));
  }

  boolean is(String name, Shape shape) {
    return value(name).filter(meaning -> meaning.shape() == shape).isPresent();
  }

  List<Signature> functions(String name) {
    return lexicon.functions().stream().filter(one -> one.name().equals(name)).toList();
  }

  boolean defines(String name) {
    return value(name).isPresent() || !functions(name).isEmpty();
  }

  /** The indeterminates of all the definitions. */
  Set<String> letters() {
    return lexicon.letters();
  }

  /** Whether some definition has this letter as an indeterminate, with or without an index. */
  boolean isQuantity(String letter) {
    return lexicon.letters().stream()
        .anyMatch(name -> Symbol.of(name).withIndices(List.of()).toString().equals(letter));
  }

  /** Whether a term is a letter, perhaps with indices, that stands for nothing but itself. */
  boolean isIndeterminate(Subterm term) {
    return term.is(Kind.LETTER) && value(member(term.text(), term.parts())).isEmpty();
  }

  /** The name that a definition would give to a letter with indices, such as a2' for a'_2. */
  static String member(String name, List<Subterm> indices) {
    if (indices.isEmpty()) {
      return name;
    }
    String letter = name.replace("'", "");
    String index = indices.size() == 1 ? indices.get(0).script() : "?";
    String joined = letter + "_" + index + name.substring(letter.length());
    return Symbol.parse(joined).map(Symbol::toString).orElse(joined);
  }

  boolean isMatrix(Subterm term) {
    return switch (term.kind()) {
      case LIST, EACH -> true;
      case LETTER -> is(member(term.text(), term.parts()), Shape.MATRIX);
      case CALL -> term.text().matches("inverse|transpose");
      case NEGATION, POWER, QUOTIENT -> isMatrix(term.part(0));
      case SUM, PRODUCT -> term.parts().stream().anyMatch(this::isMatrix);
      default -> false;
    };
  }

  /** A letter that is in neither the formula, nor its blocks, nor some terms. */
  String fresh(List<Subterm> others) {
    return Subterm.unused(
        "u v w s", name -> taken.contains(name) || others.stream().anyMatch(t -> t.mentions(name)));
  }

  @Override
  public boolean isNumber(String name) {
    return is(name, Shape.NUMBER);
  }

  @Override
  public boolean isTaken(String name) {
    return taken.contains(name);
  }

  @Override
  public List<Subterm> ranges() {
    return List.copyOf(ranges);
  }

  @Override
  public List<Map<Symbol, Quotient>> cases() {
    return lexicon.cases();
  }
}
