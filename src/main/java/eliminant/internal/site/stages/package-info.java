/** The stages of a build, each run through the cache. */
@NullMarked
package eliminant.internal.site.stages;

import org.jspecify.annotations.NullMarked;
