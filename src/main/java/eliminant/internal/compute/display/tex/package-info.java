/** Values and expressions written as TeX, in the notation of print. */
@NullMarked
package eliminant.internal.compute.display.tex;

import org.jspecify.annotations.NullMarked;
