/** Arithmetic modulo word-size primes, and the threads that share it out. */
@NullMarked
package eliminant.internal.engine.modular;

import org.jspecify.annotations.NullMarked;
