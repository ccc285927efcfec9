/** The build: runs the stages from a folder of pages to a folder of HTML. */
@NullMarked
package eliminant.internal.site;

import org.jspecify.annotations.NullMarked;
