/** Tells the JVM from a browser, for the few places where the two differ. */
@NullMarked
package eliminant.internal.support.platform;

import org.jspecify.annotations.NullMarked;
