/**
 * Reads the TeX of a formula into statements of the compute language, which are then run as any
 * script is. A released formula is read again whenever its record is checked, so what has once been
 * read must always be read as the same statements.
 */
@NullMarked
package eliminant.internal.compute.formula;

import org.jspecify.annotations.NullMarked;
