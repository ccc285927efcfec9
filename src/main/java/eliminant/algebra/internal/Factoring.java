package eliminant.algebra.internal;

import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import java.util.List;

/** Gcd and factors of primitive integer polynomials, each right up to its sign. */
public interface Factoring {
  Polynomial gcd(Polynomial f, Polynomial g);

  List<Factorization.Factor> factor(Polynomial f);
}
