/** The commands; the only place where faults are printed and exit statuses chosen. */
@NullMarked
package eliminant.internal.cli;

import org.jspecify.annotations.NullMarked;
