/** The roots of polynomials in one letter: their multiplicities, and digits that are proved. */
@NullMarked
package eliminant.internal.engine.roots;

import org.jspecify.annotations.NullMarked;
