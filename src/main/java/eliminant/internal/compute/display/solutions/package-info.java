/** The solutions of a system as a person would write them. */
@NullMarked
package eliminant.internal.compute.display.solutions;

import org.jspecify.annotations.NullMarked;
