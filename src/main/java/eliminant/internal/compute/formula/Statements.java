package eliminant.internal.compute.formula;

import eliminant.internal.compute.formula.terms.ScriptText;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.List;

/** Writes the claims of the compute language that check or refute a formula's relations. */
record Statements(PrintedClaim claim, ScriptText script) {
  /** Stand-ins for a place in the TeX, for the parts of a statement that are not printed. */
  static final Span RANGES = new Span(-1, -1);

  static final Span GIVEN = new Span(-2, -2);

  void write(List<Subterm> relations) {
    if (!claim.refuted()) {
      relations.forEach(this::check);
    } else if (relations.size() == 1) {
      refute(relations.get(0));
    } else {
      // One link that fails refutes them all.
      relations.forEach(relation -> require(relation, "=", "one of several relations"));
      Span span = relations.get(0).span();
      Subterm left = Subterm.list(relations.stream().map(one -> one.part(0)).toList(), span);
      Subterm right = Subterm.list(relations.stream().map(one -> one.part(1)).toList(), span);
      refute(Subterm.of(Kind.RELATION, "=", span, left, right));
    }
  }

  /** The formula's own range is that of its block, so that ≠ too must hold in every case. */
  private void check(Subterm term) {
    boolean unequal = relation(term).text().equals("≠");
    if (unequal && (term.is(Kind.EACH) || !claim.given().isEmpty())) {
      throw new Problem(
          relation(term).span(),
          "≠ cannot be checked with given=, or in a run of equations",
          "to claim that an equation fails somewhere, write it with = under %refute");
    }
    statement(unequal ? "refute " : "check ", term, "");
  }

  private void refute(Subterm term) {
    require(relation(term), "=<≤>≥", "this relation");
    statement("refute ", term, claim.ranges());
  }

  private static void require(Subterm relation, String signs, String what) {
    if (!signs.contains(relation.text())) {
      throw new Problem(relation.span(), what + " cannot be refuted", "refute a formula with =");
    }
  }

  private static Subterm relation(Subterm term) {
    return term.is(Kind.EACH) ? term.part(0) : term;
  }

  private void statement(String keyword, Subterm term, String ranges) {
    script.link(
        relation(term).span(),
        () -> {
          script.add(keyword).add(relation(term));
          if (!ranges.isEmpty()) {
            script.link(RANGES, () -> script.add(" for " + ranges));
          }
          if (term.is(Kind.EACH)) {
            script.add(ranges.isEmpty() ? " for " : ", ").range(term);
          }
          if (!claim.given().isEmpty()) {
            script.link(GIVEN, () -> script.add(" given " + claim.given()));
          }
        });
    script.add("\n");
  }
}
