/** What makes an example citable: fingerprints, certificates, released versions and citations. */
@NullMarked
package eliminant.internal.citation;

import org.jspecify.annotations.NullMarked;
