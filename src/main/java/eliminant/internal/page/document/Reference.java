package eliminant.internal.page.document;

import eliminant.internal.support.fault.Place;

/** The id of a block or an entry, and where it is named. */
public record Reference(String id, Place place) {}
