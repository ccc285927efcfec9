/** Reads the text of the block language into trees. It knows no definition and no function. */
@NullMarked
package eliminant.internal.compute.syntax;

import org.jspecify.annotations.NullMarked;
