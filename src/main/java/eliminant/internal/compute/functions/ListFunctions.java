package eliminant.internal.compute.functions;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.ListChecker;
import eliminant.internal.verify.Rejection;
import java.util.List;

/** The functions of a list. */
final class ListFunctions {
  private ListFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked("sum(L)", ListFunctions::sum, ListFunctions::checkSum)
            .with(Trait.KEEPS_DENOMINATORS)
            .with(Trait.TAKES_ROOTS)
            .help(
                "The sum of scalars, or of lists of one shape. It is 0 for an empty list.",
                "sum([k^2 for k in 1..4])")
            .algorithms("Adding in pairs", "Subtracting the terms one by one leaves 0")
            .written(call -> call.overList("\\sum")),
        Builtin.checked(
                "product(L)",
                in -> ValueOps.of(in.scalars(0).stream().reduce(Quotient.ONE, Quotient::times)),
                (in, out) -> ListChecker.product(in.scalars(0), out.scalar()))
            .with(Trait.KEEPS_DENOMINATORS)
            .with(Trait.TAKES_ROOTS)
            .help(
                "The product of scalars. It is 1 for an empty list.",
                "product([x - k for k in 1..2])")
            .algorithms("Multiplying", "Dividing by the factors one by one leaves 1")
            .written(call -> call.overList("\\prod")),
        Builtin.checked(
                "length(L)",
                in -> ValueOps.of(in.get(0).items().size()),
                (in, out) -> ListChecker.length(in.get(0).items(), out.integer()))
            .with(Trait.TAKES_ROOTS)
            .help("The number of items.", "length(3..9)")
            .algorithms("The size of the list", "Counting the items off"));
  }

  private static Value sum(Arguments in) {
    List<Value> terms = in.get(0).items().stream().map(Argument::value).toList();
    return terms.isEmpty() ? ValueOps.of(0) : Arithmetic.sum(terms);
  }

  private static Evidence checkSum(Arguments in, Argument out) {
    return checkSum(in.get(0).items(), out);
  }

  private static Evidence checkSum(List<Argument> terms, Argument out) {
    if (terms.isEmpty() || !terms.get(0).isList()) {
      return ListChecker.sum(terms.stream().map(Argument::scalar).toList(), out.scalar());
    }
    List<List<Argument>> rows = terms.stream().map(Argument::items).toList();
    List<Argument> sums = out.items();
    Rejection.unless(
        rows.stream().allMatch(row -> row.size() == sums.size()),
        "it does not have the shape of the terms");
    Evidence evidence = Evidence.exact("is empty, as the terms are");
    for (int i = 0; i < sums.size(); i++) {
      int column = i;
      evidence = checkSum(rows.stream().map(row -> row.get(column)).toList(), sums.get(i));
    }
    return evidence;
  }
}
