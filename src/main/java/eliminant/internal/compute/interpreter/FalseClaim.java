package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Roots;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@code check} or {@code refute} that does not hold, with its sides and how they differ. */
public final class FalseClaim extends DetailedRefusal {
  private static final long serialVersionUID = 1;

  private static final int LONGEST_SIDE = 200;

  /** A quotient of larger sides could take longer to find than the claim did. */
  private static final int MOST_TERMS_TO_DIVIDE = 2000;

  FalseClaim(String message, List<String> details, @Nullable String hint) {
    super(message, details, hint);
  }

  /** Returns only if the claim holds. */
  public static void require(Entry.Claim claim) {
    Value left = claim.left().value();
    Value right = claim.right().value();
    boolean equal = equal(left, right);
    if (claim.kind() == Entry.Claim.Kind.REFUTE && equal) {
      throw new FalseClaim(
          "this refutation is false: the two sides are equal",
          List.of("both: " + abbreviated(left)),
          "to claim that they are equal, use check");
    }
    if (claim.kind() == Entry.Claim.Kind.CHECK && !equal) {
      throw unequal(left, right, false);
    }
  }

  /** Sides that cannot be compared make neither kind of claim hold. */
  static boolean equal(Value left, Value right) {
    try {
      return ValueOps.equal(left, right);
    } catch (AlgebraException unlike) {
      throw new FalseClaim(
          String.valueOf(unlike.getMessage()), sides(left, right), unlike.hint().orElse(null));
    }
  }

  static FalseClaim unequal(Value left, Value right, boolean given) {
    List<String> details = new ArrayList<>(sides(left, right));
    Value difference = ValueOps.difference(left, right);
    details.add("difference: " + abbreviated(difference));
    return given
        ? new FalseClaim(
            "this check is false at some solution",
            details,
            "complex and degenerate solutions count too; to leave out those where d = 0, add the equation u d = 1")
        : new FalseClaim("this check is false", details, likeness(left, right, difference));
  }

  static FalseClaim disordered(Value left, Value right) {
    return new FalseClaim("this check is false", sides(left, right), null);
  }

  private static List<String> sides(Value left, Value right) {
    return List.of("left:  " + abbreviated(left), "right: " + abbreviated(right));
  }

  private static String abbreviated(Value value) {
    String text = PlainNotation.of(value);
    if (text.length() <= LONGEST_SIDE) {
      return text;
    }
    int gap = text.lastIndexOf(' ', LONGEST_SIDE);
    boolean number = ValueOps.asScalar(value).flatMap(Quotient::asNumber).isPresent();
    return text.substring(0, gap > LONGEST_SIDE / 2 ? gap : LONGEST_SIDE)
        + " … ("
        + (number
            ? Count.of(text.chars().filter(Character::isDigit).count(), "digit")
            : ValuePhrases.describe(value))
        + ")";
  }

  /** How two unequal values of one shape are related, if in some simple way. */
  private static @Nullable String likeness(Value left, Value right, Value difference) {
    if (Roots.occurIn(List.of(left, right))) {
      return null;
    }
    List<Quotient> a = ValueOps.scalarsIn(left);
    // Two records may list their parts in different orders; the difference has that of the left.
    List<Quotient> gaps = ValueOps.scalarsIn(difference);
    List<Quotient> b =
        IntStream.range(0, a.size()).mapToObj(i -> a.get(i).minus(gaps.get(i))).toList();
    if (a.equals(b.stream().map(Quotient::negate).toList())) {
      return "the two sides differ only in sign";
    }
    Optional<Matrix> transposed = ValueOps.asMatrix(right).map(Matrix::transpose);
    if (transposed.isPresent() && transposed.equals(ValueOps.asMatrix(left))) {
      return "each side is the transpose of the other";
    }
    return factor(a, b)
        .orElseGet(() -> ValueOps.isScalar(left) ? null : firstDifference(left, right, ""));
  }

  private static Optional<String> factor(List<Quotient> left, List<Quotient> right) {
    if (size(left) + size(right) > MOST_TERMS_TO_DIVIDE) {
      return Optional.empty();
    }
    int at = 0;
    while (left.get(at).equals(right.get(at))) {
      at++;
    }
    if (left.get(at).isZero() || right.get(at).isZero()) {
      return Optional.empty();
    }
    Quotient ratio = left.get(at).dividedBy(right.get(at));
    if (!left.equals(right.stream().map(ratio::times).toList())) {
      return Optional.empty();
    }
    // Any two scalars have a ratio: it says something only if it is simpler than both.
    Quotient inverse = Quotient.ONE.dividedBy(ratio);
    boolean upright = ratio.toString().length() <= inverse.toString().length();
    String factor = (upright ? ratio : inverse).toString();
    int sides = Math.min(left.toString().length(), right.toString().length()) - "[]".length();
    if (factor.length() > sides || factor.length() > LONGEST_SIDE / 4) {
      return Optional.empty();
    }
    return Optional.of(
        (upright ? "the left side is the right times " : "the right side is the left times ")
            + (factor.contains(" ") ? "(" + factor + ")" : factor));
  }

  private static long size(List<Quotient> scalars) {
    return scalars.stream()
        .mapToLong(scalar -> scalar.numerator().termCount() + scalar.denominator().termCount())
        .sum();
  }

  private static String firstDifference(Value left, Value right, String path) {
    for (String name : Arithmetic.fieldNames(left)) {
      Value mine = Arithmetic.field(left, name);
      if (!ValueOps.equal(mine, Arithmetic.field(right, name))) {
        return firstDifference(mine, Arithmetic.field(right, name), path + "." + name);
      }
    }
    List<Value> items = ValueOps.partsOf(left);
    for (int i = 0; i < items.size(); i++) {
      Value theirs = ValueOps.partsOf(right).get(i);
      if (!ValueOps.equal(items.get(i), theirs)) {
        return firstDifference(items.get(i), theirs, path + "[" + i + "]");
      }
    }
    return "they first differ at %s: %s against %s"
        .formatted(
            path.replace("][", ", "), ValuePhrases.describe(left), ValuePhrases.describe(right));
  }
}
