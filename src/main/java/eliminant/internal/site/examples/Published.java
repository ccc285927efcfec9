package eliminant.internal.site.examples;

import eliminant.internal.fault.Fault;
import eliminant.internal.render.example.Summary;
import eliminant.internal.render.view.PageIndex;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The output for one example, or for the index; plain data, which may be cached.
 *
 * @param files the text of each file by its path from the root of the site
 * @param summary the example's line in the index; null after an error, and for the index itself
 * @param search what the search should know; null likewise
 */
public record Published(
    SortedMap<String, String> files,
    @Nullable Summary summary,
    @Nullable PageIndex search,
    List<Fault> faults) {}
