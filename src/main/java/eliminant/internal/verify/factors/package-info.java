/** The checkers of greatest common divisors and factorisations. */
@NullMarked
package eliminant.internal.verify.factors;

import org.jspecify.annotations.NullMarked;
