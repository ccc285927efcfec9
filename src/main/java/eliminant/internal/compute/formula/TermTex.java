package eliminant.internal.compute.formula;

import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.compute.notation.Tex.Binding;
import java.util.List;
import java.util.Map;

/** Typesets a term that has been written out. */
final class TermTex {
  private static final Map<String, String> RELATIONS =
      Map.of("≠", "\\ne", "≤", "\\le", "≥", "\\ge");

  private TermTex() {}

  static Tex of(Subterm term) {
    List<Tex> parts = term.parts().stream().map(TermTex::of).toList();
    return switch (term.kind()) {
      case NUMBER -> Tex.atom(term.text());
      case LETTER, ITEM -> indexed(term.text(), term.parts());
      case NEGATION -> parts.get(0).negated();
      case SUM -> Tex.sum(parts);
      case PRODUCT -> Tex.product(parts);
      case QUOTIENT -> parts.get(0).over(parts.get(1));
      case POWER -> parts.get(0).power(parts.get(1).source());
      case CALL -> call(term.text(), parts);
      case APPLICATION -> {
        Tex name = indexed(term.text(), term.part(0).parts());
        List<Subterm> arguments = term.part(1).parts();
        yield arguments.isEmpty() ? name : Tex.call(name.source(), all(arguments));
      }
      case LIST ->
          term.parts().stream().allMatch(row -> row.is(Kind.LIST))
              ? Tex.matrix(term.parts().stream().map(row -> all(row.parts())).toList())
              : Tex.commas(parts).between("[", "]");
      case RELATION ->
          Tex.joined(parts, " " + RELATIONS.getOrDefault(term.text(), term.text()) + " ");
      case EACH, DOTS, CHANGE -> throw new IllegalArgumentException("not written out: " + term);
    };
  }

  private static List<Tex> all(List<Subterm> terms) {
    return terms.stream().map(TermTex::of).toList();
  }

  private static Tex indexed(String name, List<Subterm> indices) {
    Tex letter = Tex.atom(LetterTex.name(name));
    return indices.isEmpty() ? letter : letter.subscript(Tex.joined(all(indices), ",").source());
  }

  private static Tex call(String function, List<Tex> arguments) {
    Tex first = arguments.get(0);
    return switch (function) {
      case "factorial" ->
          Tex.of(first.atLeast(Binding.ATOM).body() + "!", Binding.FACTOR, arguments);
      case "binomial" -> Tex.atom("\\binom{" + Tex.joined(arguments, "}{").source() + "}");
      case "det" -> Tex.prefix("\\det", first);
      case "sqrt" -> Tex.atom("\\sqrt{" + first.source() + "}");
      default -> Tex.call("\\operatorname{" + function + "}", arguments);
    };
  }
}
