/** Checkers, which share no algorithm with the methods whose results they check. */
@NullMarked
package eliminant.internal.verify;

import org.jspecify.annotations.NullMarked;
