/** Writes a resolved page as HTML, with its frame, its theme and its part of the search. */
@NullMarked
package eliminant.internal.page.html.page;

import org.jspecify.annotations.NullMarked;
