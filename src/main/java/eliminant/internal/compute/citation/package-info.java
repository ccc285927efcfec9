/** What makes an example citable: fingerprints, certificates, released versions and citations. */
@NullMarked
package eliminant.internal.compute.citation;

import org.jspecify.annotations.NullMarked;
