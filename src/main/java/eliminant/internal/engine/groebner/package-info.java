/** Gröbner bases by Faugère's F4: found modulo one prime, and replayed modulo others. */
@NullMarked
package eliminant.internal.engine.groebner;

import org.jspecify.annotations.NullMarked;
