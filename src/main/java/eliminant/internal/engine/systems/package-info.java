/** The polynomials modulo a system with finitely many solutions: modulo primes, or exactly. */
@NullMarked
package eliminant.internal.engine.systems;

import org.jspecify.annotations.NullMarked;
