/** The tree of a formula, and its spelling in the compute language. */
@NullMarked
package eliminant.internal.compute.formula.terms;

import org.jspecify.annotations.NullMarked;
