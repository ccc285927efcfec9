/** Writes the display of a compute block as HTML. */
@NullMarked
package eliminant.internal.page.html.block;

import org.jspecify.annotations.NullMarked;
