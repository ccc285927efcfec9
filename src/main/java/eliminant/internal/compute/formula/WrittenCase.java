package eliminant.internal.compute.formula;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One case of a formula, and the TeX of each relation written out in it. */
public record WrittenCase(Map<Symbol, Quotient> values, List<String> relations) {
  /** So many parts fill about two lines, and so many more are not worth showing. */
  private static final int SHORT = 70;

  private static final int LONG = 400;
  private static final int CASES_TO_CHOOSE_FROM = 50;

  /** The longest case that is short, or else the first that is not long, or else no relations. */
  static WrittenCase of(List<Subterm> relations, List<Map<Symbol, Quotient>> all, boolean refuted) {
    var cases = all.subList(0, Math.min(all.size(), CASES_TO_CHOOSE_FROM));
    return cases.stream()
        .flatMap(one -> in(one, relations, SHORT, refuted).stream())
        .max(Comparator.comparingInt(sample -> sample.relations.toString().length()))
        .or(
            () ->
                cases.stream()
                    .flatMap(one -> in(one, relations, LONG, refuted).stream())
                    .findFirst())
        .orElse(new WrittenCase(Map.of(), List.of()));
  }

  private static Optional<WrittenCase> in(
      Map<Symbol, Quotient> one, List<Subterm> relations, int room, boolean refuted) {
    Map<Symbol, Quotient> values = new LinkedHashMap<>(one);
    values.keySet().removeIf(n -> relations.stream().noneMatch(r -> r.mentions(n.toString())));
    if (values.isEmpty() && relations.stream().noneMatch(r -> r.has(t -> t.is(Kind.EACH)))) {
      return Optional.empty();
    }
    return WrittenOut.of(relations, values, room)
        .map(all -> all.stream().map(r -> refuted ? denied(r, all.size()) : r).toList())
        .map(
            all -> new WrittenCase(values, all.stream().map(r -> TermTex.of(r).source()).toList()));
  }

  /** Of several relations that are refuted together, it is not known which fails. */
  private static Subterm denied(Subterm relation, int relations) {
    String sign =
        relation.text().equals("=") && relations == 1
            ? "≠"
            : "\\overset{?}{" + relation.text() + "}";
    return new Subterm(Kind.RELATION, sign, relation.parts(), relation.span());
  }
}
