/** The one hash, for samples, fingerprints and cache keys. */
@NullMarked
package eliminant.internal.support.hash;

import org.jspecify.annotations.NullMarked;
