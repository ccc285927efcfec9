/** Runs blocks and makes their displays, within limits of time and memory. */
@NullMarked
package eliminant.internal.compute.runner;

import org.jspecify.annotations.NullMarked;
