/** Files, their lines, and text that remembers its place in them. */
@NullMarked
package eliminant.internal.page.read.source;

import org.jspecify.annotations.NullMarked;
