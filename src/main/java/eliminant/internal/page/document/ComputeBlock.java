package eliminant.internal.page.document;

import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.slider.Slider;
import eliminant.internal.support.fault.Place;
import java.util.List;

/**
 * A {@code [compute]} block as it was written.
 *
 * @param id empty if it has none
 * @param origin where each part of the script's text stands
 * @param replaces the withdrawn examples whose place it has taken
 * @param place its attribute line
 * @param passage the id of the last passage before it; empty if there is none
 * @param verbatim whether any other lines in its place would be its script, just as they are
 * @param hidden whether it is shown only on request
 */
public record ComputeBlock(
    String id,
    Script script,
    Origin origin,
    List<Reference> uses,
    List<Reference> replaces,
    List<Slider> sliders,
    Place place,
    String passage,
    boolean verbatim,
    boolean hidden) {
  public List<String> usedIds() {
    return uses.stream().map(Reference::id).toList();
  }
}
