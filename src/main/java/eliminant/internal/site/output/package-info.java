/** The files of a site, and how they replace the previous ones on disk. */
@NullMarked
package eliminant.internal.site.output;

import org.jspecify.annotations.NullMarked;
