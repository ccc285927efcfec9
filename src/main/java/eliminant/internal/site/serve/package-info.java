/** The preview: watches the sources, and serves the last good build on loopback. */
@NullMarked
package eliminant.internal.site.serve;

import org.jspecify.annotations.NullMarked;
