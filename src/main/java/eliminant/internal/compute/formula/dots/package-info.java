/** Finds the one pattern that the terms around an ellipsis fix. */
@NullMarked
package eliminant.internal.compute.formula.dots;

import org.jspecify.annotations.NullMarked;
