/** Machinery that the algebra shares with the methods. It is no part of the library's API. */
@NullMarked
package eliminant.algebra.internal;

import org.jspecify.annotations.NullMarked;
