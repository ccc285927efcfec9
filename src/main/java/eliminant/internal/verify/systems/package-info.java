/**
 * Checkers for results about systems of equations. They rebuild the quotient ring from the inputs
 * by Buchberger's algorithm, and take characteristic polynomials where the methods take recurrences
 * or sums of powers.
 */
@NullMarked
package eliminant.internal.verify.systems;

import org.jspecify.annotations.NullMarked;
