package eliminant.internal.compute.functions;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.verify.plain.CountingChecker;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Factorials and binomial coefficients. */
final class CountingFunctions {
  private static final String METHOD = "A product";
  private static final String CHECK = "Divided by each factor in turn, it leaves 1";

  private static final int LONGEST_RUN = 256;

  private CountingFunctions() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.checked(
                "factorial(n)",
                in -> ValueOps.of(factorial(in.get(0).natural())),
                (in, out) -> CountingChecker.factorial(in.get(0).natural(), out.scalar()))
            .help("stem:[n!]", "factorial(5)")
            .algorithms(METHOD, CHECK)
            .written(CountingFunctions::withExclamationMark),
        Builtin.checked(
                "binomial(a, k)",
                in -> ValueOps.of(binomial(in.scalar(0), in.integer(1))),
                (in, out) -> CountingChecker.binomial(in.scalar(0), in.integer(1), out.scalar()))
            .with(Trait.KEEPS_DENOMINATORS)
            .help(
                "stem:[a (a - 1) \\cdots (a - k + 1) / k!], for any a. It is 0 if k is negative.",
                "binomial(n, 2)")
            .algorithms(METHOD, CHECK)
            .written(
                call ->
                    new Tex(
                        false,
                        "\\binom{%s}{%s}"
                            .formatted(call.argument(0).source(), call.argument(1).source()),
                        Tex.Binding.ATOM,
                        Tex.Height.FRACTION)));
  }

  private static Tex withExclamationMark(CallTex call) {
    Tex n = call.argument(0).atLeast(Tex.Binding.ATOM);
    return Tex.of(n.body() + "!", Tex.Binding.FACTOR, List.of(n));
  }

  private static Quotient factorial(int n) {
    return falling(Quotient.of(n), 0, n);
  }

  /** The product of a − i, for i from one number up to before another: by halves, of like size. */
  private static Quotient falling(Quotient a, int from, int to) {
    if (to - from < 2) {
      return to == from ? Quotient.ONE : a.minus(Quotient.of(from));
    }
    int middle = from + (to - from) / 2;
    return falling(a, from, middle).times(falling(a, middle, to));
  }

  private static Quotient binomial(Quotient a, int k) {
    Optional<BigInteger> rest =
        ValueOps.asWhole(ValueOps.of(a))
            .filter(n -> n.signum() >= 0)
            .map(n -> n.subtract(BigInteger.valueOf(k)));
    if (k < 0 || rest.filter(n -> n.signum() < 0).isPresent()) {
      return Quotient.ZERO;
    }
    int factors = rest.map(n -> n.min(BigInteger.valueOf(k)).intValue()).orElse(k);
    // In runs, since the whole product may exceed the limit on numbers where the result does not.
    Quotient product = Quotient.ONE;
    for (int done = 0, run; done < factors; done += run) {
      run = Math.min(factors - done, LONGEST_RUN);
      product =
          product
              .times(falling(a, done, done + run))
              .dividedBy(falling(Quotient.of(done + run), 0, run));
    }
    return product;
  }
}
