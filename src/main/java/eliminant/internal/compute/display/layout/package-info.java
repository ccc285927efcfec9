/** Makes the display of a transcript. It does algebra, so callers run it under limits. */
@NullMarked
package eliminant.internal.compute.display.layout;

import org.jspecify.annotations.NullMarked;
