package eliminant.internal.page.document;

import eliminant.internal.compute.formula.PrintedClaim;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;

/**
 * What {@code %check}, {@code %refute} or their macros ask of a formula.
 *
 * @param id that of its example, if it has one; until its page is resolved, that of its block
 * @param printed its TeX is empty until the macros are expanded, and stays so after a fault
 * @param origin where each part of that TeX stands
 * @param attributes where the values of {@code for}, {@code given} and {@code equals} stand
 */
public record FormulaClaim(
    String id,
    PrintedClaim printed,
    Origin origin,
    Map<String, Place> attributes,
    List<Reference> uses,
    int seconds,
    Place place) {
  public FormulaClaim with(String otherId, PrintedClaim other, Origin otherOrigin) {
    return new FormulaClaim(otherId, other, otherOrigin, attributes, uses, seconds, place);
  }

  /** Moves a fault from the claim's own texts to the page. */
  public Fault relocate(Fault fault) {
    String text = fault.place().file();
    return text.isEmpty()
        ? origin.relocate(fault, printed.tex())
        : fault.at(attributes.getOrDefault(text, place));
  }
}
