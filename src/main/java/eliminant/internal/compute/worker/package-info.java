/** The JVM in which all algebra runs, and which is killed when work exceeds a limit. */
@NullMarked
package eliminant.internal.compute.worker;

import org.jspecify.annotations.NullMarked;
