/** What a reader sees of a compute block, as plain data that any output format can write. */
@NullMarked
package eliminant.internal.compute.display;

import org.jspecify.annotations.NullMarked;
