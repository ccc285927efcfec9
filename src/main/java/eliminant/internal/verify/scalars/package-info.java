/**
 * The fields in which a check runs, exactly or in a sample, and polynomials in one letter over
 * them.
 */
@NullMarked
package eliminant.internal.verify.scalars;

import org.jspecify.annotations.NullMarked;
