/** The methods of elimination, one to a file, named as in the articles. */
@NullMarked
package eliminant.elimination;

import org.jspecify.annotations.NullMarked;
