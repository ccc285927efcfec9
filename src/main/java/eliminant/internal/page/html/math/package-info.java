/** TeX typeset at build time, as HTML with MathML. */
@NullMarked
package eliminant.internal.page.html.math;

import org.jspecify.annotations.NullMarked;
