/** The theme: pure functions from plain data to HTML, and the files that the HTML needs. */
@NullMarked
package eliminant.internal.render.view;

import org.jspecify.annotations.NullMarked;
