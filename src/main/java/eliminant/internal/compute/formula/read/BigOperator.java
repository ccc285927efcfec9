package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.read.TermReader.Factor;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads one ∑ or ∏: its bounds, and how far it reaches. */
final class BigOperator {
  private final TermReader reader;
  private final TexAtom sign;
  private final String function;

  /** A term of the kind {@code EACH} for each counter, outermost first, with no body yet. */
  private final List<Subterm> ranges = new ArrayList<>();

  /** The value that the last counter skips. */
  private Optional<Subterm> skipped = Optional.empty();

  BigOperator(TermReader reader, TexAtom sign) {
    this.reader = reader;
    this.sign = sign;
    this.function = sign.isAny("∑") ? "sum" : "product";
  }

  /** The operator with all that it applies to, and then the factors that it does not reach. */
  List<Factor> read(AtomCursor in) {
    Scripts scripts = Scripts.read(in);
    TexAtom below =
        scripts.below().filter(unused -> scripts.primes() == 0).orElseThrow(this::unbounded);
    List<List<TexAtom>> conditions = conditions(below.inside());
    for (List<TexAtom> condition : conditions) {
      if (condition.size() == 3 && condition.get(1).isAny("≠") && !ranges.isEmpty()) {
        skip(condition);
      } else if (skipped.isEmpty() && scripts.above().isEmpty()) {
        between(condition);
      } else if (ranges.isEmpty()) {
        fromTo(condition, scripts.above().orElseThrow());
      } else {
        throw unbounded();
      }
    }
    return within(0, in);
  }

  private Problem unbounded() {
    return new Problem(
        sign.span(),
        "the bounds of this " + function + " cannot be read",
        "write them as _{k=1}^n or _{1 \\le i < j \\le n}");
  }

  /** A comma separates two conditions, or two counters of one. */
  private static List<List<TexAtom>> conditions(List<TexAtom> below) {
    List<List<TexAtom>> conditions = new ArrayList<>();
    for (List<TexAtom> line : TexAtom.split(below, atom -> atom.is(TexAtom.Kind.BREAK))) {
      List<List<TexAtom>> parts = TexAtom.split(line, atom -> atom.isAny(","));
      boolean whole =
          parts.stream()
              .allMatch(
                  part ->
                      part.stream().anyMatch(atom -> atom.isAny("=≠"))
                          || part.stream().filter(TexAtom::isRelation).count() > 1);
      conditions.addAll(whole ? parts : List.of(line));
    }
    return conditions;
  }

  private void fromTo(List<TexAtom> condition, TexAtom above) {
    List<List<TexAtom>> sides = TexAtom.split(condition, atom -> atom.isAny("="));
    List<List<TexAtom>> top = TexAtom.split(above.inside(), atom -> atom.isAny("="));
    if (sides.size() != 2
        || (top.size() > 1
            && (top.size() > 2 || !counters(top.get(0)).equals(counters(sides.get(0)))))) {
      throw unbounded();
    }
    Subterm from = reader.expression(sides.get(1), sign.span());
    Subterm to = reader.expression(top.get(top.size() - 1), above.span());
    counters(sides.get(0)).forEach(counter -> add(counter, from, to));
  }

  private void between(List<TexAtom> written) {
    List<List<TexAtom>> parts = new ArrayList<>(TexAtom.split(written, TexAtom::isRelation));
    List<TexAtom> signs = new ArrayList<>(written.stream().filter(TexAtom::isRelation).toList());
    if (signs.stream().allMatch(atom -> atom.isAny(">≥"))) {
      Collections.reverse(parts);
      Collections.reverse(signs);
    } else if (!signs.stream().allMatch(atom -> atom.isAny("<≤"))) {
      throw unbounded();
    }
    if (parts.size() < 3) {
      throw unbounded();
    }
    Subterm from = reader.expression(parts.get(0), sign.span());
    Subterm last = reader.expression(parts.get(parts.size() - 1), sign.span());
    Subterm to = signs.get(signs.size() - 1).isAny("<>") ? last.plus(-1) : last;
    for (int i = 1; i + 1 < parts.size(); i++) {
      List<String> counters = counters(parts.get(i));
      if (counters.size() > 1 && parts.size() > 3) {
        throw unbounded();
      }
      Subterm first = signs.get(i - 1).isAny("<>") ? from.plus(1) : from;
      counters.forEach(counter -> add(counter, first, to));
      from = Subterm.letter(counters.get(0), sign.span());
    }
  }

  private List<String> counters(List<TexAtom> written) {
    List<String> names = new ArrayList<>();
    for (List<TexAtom> one : TexAtom.split(written, atom -> atom.isAny(","))) {
      if (one.size() != 1 || !one.get(0).is(TexAtom.Kind.LETTER)) {
        throw unbounded();
      }
      names.add(one.get(0).text());
    }
    return names;
  }

  private void add(String counter, Subterm from, Subterm to) {
    if (from.mentions(counter) || to.mentions(counter)) {
      throw unbounded();
    }
    ranges.add(
        Subterm.of(Kind.EACH, counter, sign.span(), Subterm.number(0, sign.span()), from, to));
  }

  /** In j ≠ i, only an i that counts over the same range is known to cut that range in two. */
  private void skip(List<TexAtom> condition) {
    Subterm last = ranges.get(ranges.size() - 1);
    TexAtom other = condition.get(condition.get(0).text().equals(last.text()) ? 2 : 0);
    Optional<Subterm> range =
        ranges.stream()
            .filter(one -> one.text().equals(other.text()))
            .findFirst()
            .or(() -> reader.scope.range(other.text()));
    if (skipped.isPresent()
        || other.text().equals(last.text())
        || condition.stream().noneMatch(atom -> atom.text().equals(last.text()))
        || range.filter(one -> bounds(one).equals(bounds(last))).isEmpty()) {
      throw new Problem(
          TexAtom.span(condition),
          "this condition cannot be read",
          "a counter can skip only another counter that has the same bounds");
    }
    skipped = Optional.of(Subterm.letter(other.text(), other.span()));
  }

  private static String bounds(Subterm range) {
    return range.part(1).script() + ".." + range.part(2).script();
  }

  private List<Factor> within(int counters, AtomCursor in) {
    if (counters == ranges.size()) {
      return reach(reader.factors(in));
    }
    Subterm range = ranges.get(counters);
    List<Factor> factors =
        new ArrayList<>(reader.scope.within(range, () -> within(counters + 1, in)));
    Subterm body = factors.get(0).term();
    Subterm from = range.part(1);
    Subterm to = range.part(2);
    Subterm whole =
        skipped
            .filter(unused -> counters + 1 == ranges.size())
            .map(
                gap ->
                    Subterm.joined(
                        function.equals("sum") ? Kind.SUM : Kind.PRODUCT,
                        List.of(
                            over(range, body, from, gap.plus(-1)),
                            over(range, body, gap.plus(1), to))))
            .orElse(over(range, body, from, to));
    factors.set(0, new Factor("", whole));
    return factors;
  }

  private Subterm over(Subterm range, Subterm body, Subterm from, Subterm to) {
    Span span = sign.span().to(body.span());
    return Subterm.call(function, span, Subterm.of(Kind.EACH, range.text(), span, body, from, to));
  }

  /** The body, and then any later sums and products that do not have its counters. */
  private List<Factor> reach(List<Factor> factors) {
    int end = factors.size();
    while (end > 1 && isConstant(factors.get(end - 1).term())) {
      end--;
    }
    int cut = end;
    while (cut < factors.size() && !isOperator(factors.get(cut).term())) {
      cut++;
    }
    boolean dots = factors.stream().anyMatch(factor -> factor.term().is(Kind.DOTS));
    if (cut > end && function.equals("product") && !dots) {
      throw new Problem(
          factors.get(end).term().span(),
          "it is not clear whether the product reaches this factor",
          "put the factor before the product, or add brackets");
    }
    List<Factor> out = new ArrayList<>(factors.subList(cut, factors.size()));
    out.add(0, new Factor("", reader.product(factors.subList(0, cut))));
    return out;
  }

  private boolean isConstant(Subterm factor) {
    return !factor.is(Kind.DOTS)
        && ranges.stream().noneMatch(range -> factor.mentions(range.text()));
  }

  private static boolean isOperator(Subterm factor) {
    return factor.is(Kind.CALL) && factor.text().matches("sum|product");
  }
}
