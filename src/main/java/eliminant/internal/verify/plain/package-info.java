/**
 * Checkers of the functions that are plain arithmetic. They read terms, add and multiply, and use
 * none of the routines that give those results.
 */
@NullMarked
package eliminant.internal.verify.plain;

import org.jspecify.annotations.NullMarked;
