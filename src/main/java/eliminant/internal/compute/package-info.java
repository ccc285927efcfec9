/** The block language, which yields a transcript of steps, results and claims. */
@NullMarked
package eliminant.internal.compute;

import org.jspecify.annotations.NullMarked;
