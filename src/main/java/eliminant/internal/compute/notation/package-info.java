/** The pieces from which the notation of print is written. */
@NullMarked
package eliminant.internal.compute.notation;

import org.jspecify.annotations.NullMarked;
