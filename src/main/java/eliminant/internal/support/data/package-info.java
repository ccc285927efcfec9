/** Plain data as bytes, for the cache and its keys. */
@NullMarked
package eliminant.internal.support.data;

import org.jspecify.annotations.NullMarked;
