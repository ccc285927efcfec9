/** The document tree: what the reader makes, the resolver completes, and every writer walks. */
@NullMarked
package eliminant.internal.page.document;

import org.jspecify.annotations.NullMarked;
