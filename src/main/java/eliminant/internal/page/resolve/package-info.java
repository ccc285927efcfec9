/**
 * The third stage: documents and results to finished pages. Only it looks from one page to another.
 */
@NullMarked
package eliminant.internal.page.resolve;

import org.jspecify.annotations.NullMarked;
