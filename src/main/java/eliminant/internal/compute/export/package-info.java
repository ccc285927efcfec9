/** Scripts by which Singular and SymPy compute an example again, without this program. */
@NullMarked
package eliminant.internal.compute.export;

import org.jspecify.annotations.NullMarked;
