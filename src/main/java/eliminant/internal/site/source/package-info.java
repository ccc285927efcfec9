/** Reading a site's files as people save them. */
@NullMarked
package eliminant.internal.site.source;

import org.jspecify.annotations.NullMarked;
