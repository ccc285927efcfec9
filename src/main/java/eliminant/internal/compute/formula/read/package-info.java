/** Reads the signs of a formula as mathematics, and refuses whatever is in doubt. */
@NullMarked
package eliminant.internal.compute.formula.read;

import org.jspecify.annotations.NullMarked;
