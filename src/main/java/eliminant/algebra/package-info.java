/** Immutable exact values: rationals, polynomials, their quotients, and matrices. */
@NullMarked
package eliminant.algebra;

import org.jspecify.annotations.NullMarked;
