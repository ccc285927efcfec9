/**
 * The checkers' own Gröbner bases, by Buchberger's algorithm, and the checks of results on ideals.
 */
@NullMarked
package eliminant.internal.verify.ideals;

import org.jspecify.annotations.NullMarked;
