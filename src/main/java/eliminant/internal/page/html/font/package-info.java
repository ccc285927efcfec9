/** The accented letters that let prose be set in the face of the formulas. */
@NullMarked
package eliminant.internal.page.html.font;

import org.jspecify.annotations.NullMarked;
