/** Results of the build's stages, kept under a hash of all that they depend on. */
@NullMarked
package eliminant.internal.site.cache;

import org.jspecify.annotations.NullMarked;
