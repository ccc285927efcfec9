package eliminant.internal.compute.formula.dots;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.formula.terms.Subterm;

/**
 * One reading of some dots.
 *
 * @param general its term, as the counter goes from 0 to {@code steps}
 * @param from the position of the first written term that fits it
 * @param to the position of the last
 */
record Run(Subterm general, Quotient steps, int from, int to) {}
