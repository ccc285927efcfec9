package eliminant.internal.compute.formula;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.formula.dots.NormalForm;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One case of a formula with every term written, so that a reader can see how it was read. */
final class WrittenOut {
  private final NormalForm forms;
  private int room;

  private WrittenOut(NormalForm forms, int room) {
    this.forms = forms;
    this.room = room;
  }

  /** The relations in one case; empty if they would have more than so many parts. */
  static Optional<List<Subterm>> of(
      List<Subterm> relations, Map<Symbol, Quotient> values, int room) {
    var writer = new WrittenOut(new NormalForm(false, relations.get(0).span()), room);
    List<Subterm> written = new ArrayList<>();
    try {
      for (Subterm relation : relations) {
        Subterm term = relation;
        for (var value : values.entrySet()) {
          term = term.with(value.getKey().toString(), writer.forms.term(value.getValue()));
        }
        Subterm whole = writer.unrolled(term);
        written.addAll(whole.is(Kind.LIST) ? whole.parts() : List.of(whole));
      }
    } catch (AlgebraException tooLong) {
      return Optional.empty();
    }
    return Optional.of(written).filter(all -> !all.isEmpty());
  }

  private Subterm unrolled(Subterm term) {
    if (--room < 0) {
      throw new AlgebraException("this is too long to write out");
    }
    if (term.is(Kind.EACH)) {
      List<Subterm> items = new ArrayList<>();
      for (int k = bound(term.part(1)), last = bound(term.part(2)); k <= last; k++) {
        items.add(unrolled(term.part(0).with(term.text(), Subterm.number(k, term.span()))));
      }
      return Subterm.list(items, term.span());
    }
    boolean counts = term.is(Kind.APPLICATION) || term.is(Kind.CALL);
    Subterm whole =
        term.mapParts(
            part ->
                term.wholeNumbers().contains(part)
                    ? counted(part)
                    : counts && part.is(Kind.LIST) ? part.mapParts(this::counted) : unrolled(part));
    return switch (whole.kind()) {
      case CALL -> whole.part(0).is(Kind.LIST) ? joined(whole) : whole;
      case POWER ->
          switch (whole.part(1).script()) {
            case "0" -> Subterm.number(1, term.span());
            case "1" -> whole.part(0);
            default -> whole;
          };
      case PRODUCT -> withoutOnes(whole);
      default -> whole;
    };
  }

  /** An index or an exponent, with its arithmetic done. */
  private Subterm counted(Subterm term) {
    Subterm whole = term.is(Kind.LIST) ? term.mapParts(this::counted) : unrolled(term);
    return whole.has(part -> part.is(Kind.LETTER) || part.is(Kind.LIST))
        ? whole
        : forms.term(forms.of(whole));
  }

  private int bound(Subterm term) {
    return forms
        .of(term)
        .asNumber()
        .filter(number -> number.isInteger() && number.numerator().bitLength() < Short.SIZE)
        .orElseThrow(() -> new AlgebraException("this bound is not a small integer"))
        .numerator()
        .intValue();
  }

  private static Subterm joined(Subterm call) {
    List<Subterm> items = call.part(0).parts();
    return switch (call.text()) {
      case "sum" ->
          items.isEmpty() ? Subterm.number(0, call.span()) : Subterm.joined(Kind.SUM, items);
      case "product" -> withoutOnes(call.part(0));
      default -> call;
    };
  }

  private static Subterm withoutOnes(Subterm product) {
    List<Subterm> factors = product.parts().stream().filter(f -> !f.script().equals("1")).toList();
    return factors.isEmpty()
        ? Subterm.number(1, product.span())
        : Subterm.joined(Kind.PRODUCT, factors);
  }
}
