/** The geometry of a plot: its window, its ticks and the paths of its curves. */
@NullMarked
package eliminant.internal.compute.display.plot;

import org.jspecify.annotations.NullMarked;
