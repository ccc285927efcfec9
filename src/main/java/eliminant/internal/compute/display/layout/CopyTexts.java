package eliminant.internal.compute.display.layout;

import eliminant.algebra.Factorization;
import eliminant.algebra.Quotient;
import eliminant.internal.compute.display.Display.Copy;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.support.fault.Count;
import java.util.List;

/** The whole of a value, which a reader may copy or download. */
final class CopyTexts {
  private CopyTexts() {}

  /** The texts of a value that a line shows whole, or only in part. */
  static Copy of(Value value, boolean whole) {
    return new Copy(whole ? "" : size(value), ValueTex.inFull(value), PlainNotation.of(value));
  }

  /** "219 terms", "1,204 digits", "40 × 40 entries". */
  static String size(Value value) {
    if (value instanceof Value.Scalar scalar) {
      return size(scalar.value());
    }
    if (value instanceof Value.Factored factored) {
      List<Factorization.Factor> factors = factored.factors().factors();
      int terms = factors.stream().mapToInt(f -> f.base().termCount()).sum();
      return terms == 0
          ? size(Quotient.of(factored.factors().unit()))
          : Count.of(terms, "term") + " in " + Count.of(factors.size(), "factor");
    }
    if (value instanceof Value.Sequence list) {
      return ValueOps.rows(list)
          .map(rows -> rows.size() + " × " + rows.get(0).size() + " entries")
          .orElse(Count.of(list.items().size(), "item"));
    }
    if (value instanceof Value.Solved solved) {
      return Count.of(solved.solutions().distinct(), "solution");
    }
    return Count.of(PlainNotation.of(value).length(), "character");
  }

  private static String size(Quotient value) {
    if (value.asNumber().isPresent()) {
      String[] parts = value.asNumber().get().abs().toString().split("/", -1);
      String above = Count.of(parts[0].length(), "digit");
      return parts.length == 1 ? above : above + " over " + Count.of(parts[1].length());
    }
    String above = Count.of(value.numerator().termCount(), "term");
    return value.isPolynomial()
        ? above
        : above + " over " + Count.of(value.denominator().termCount());
  }
}
