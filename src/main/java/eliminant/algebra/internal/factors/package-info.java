/** Greatest common divisors and irreducible factors of polynomials over the rationals. */
@NullMarked
package eliminant.algebra.internal.factors;

import org.jspecify.annotations.NullMarked;
