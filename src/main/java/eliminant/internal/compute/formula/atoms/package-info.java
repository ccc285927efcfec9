/** Cuts TeX into the signs that it prints, and pairs its brackets. It knows no meaning. */
@NullMarked
package eliminant.internal.compute.formula.atoms;

import org.jspecify.annotations.NullMarked;
