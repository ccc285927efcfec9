/** Joins a site's compute blocks to the records of their released versions. */
@NullMarked
package eliminant.internal.site.examples;

import org.jspecify.annotations.NullMarked;
