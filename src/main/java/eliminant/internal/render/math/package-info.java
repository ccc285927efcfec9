/** TeX typeset at build time, as HTML with MathML. */
@NullMarked
package eliminant.internal.render.math;

import org.jspecify.annotations.NullMarked;
