/** Faults in the input, as data. */
@NullMarked
package eliminant.internal.fault;

import org.jspecify.annotations.NullMarked;
