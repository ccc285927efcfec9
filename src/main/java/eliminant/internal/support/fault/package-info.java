/** Faults in the input, as data. */
@NullMarked
package eliminant.internal.support.fault;

import org.jspecify.annotations.NullMarked;
