/** Passes over the finished tree: typography, and the highlighting of listings. */
@NullMarked
package eliminant.internal.page.read.finish;

import org.jspecify.annotations.NullMarked;
