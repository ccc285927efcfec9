package eliminant.internal.page.document;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;

/**
 * Where each character of a text came from, when the text was pieced together from its source.
 *
 * @param runs at least one, by ascending offset, the first at offset 0
 */
public record Origin(List<Run> runs) {
  /** From this offset on, the text follows one source line, starting at the given place. */
  public record Run(int offset, Place place) {}

  /** For a text that was not written as such, and is blamed as a whole on one place. */
  public static Origin at(Place place) {
    return new Origin(
        List.of(new Run(0, new Place(place.file(), place.line(), place.column(), 0))));
  }

  /** The place of a stretch of the text, cut at the end of the run in which it starts. */
  public Place place(int offset, int length) {
    Run run = runs.get(0);
    for (Run later : runs) {
      if (later.offset() <= offset) {
        run = later;
      }
    }
    Place start = run.place();
    int within = Math.min(offset - run.offset(), start.length());
    int kept = Math.max(1, Math.min(length, start.length() - within));
    return new Place(start.file(), start.line(), start.column() + within, kept);
  }

  /** Moves a fault that was placed as though the text were a file of its own. */
  public Fault relocate(Fault fault, String text) {
    Place place = fault.place();
    int offset = 0;
    for (int line = 1; line < place.line() && text.indexOf('\n', offset) >= 0; line++) {
      offset = text.indexOf('\n', offset) + 1;
    }
    offset += place.column() - 1;
    Place moved = place(Math.max(0, offset), place.length());
    return new Fault(fault.severity(), moved, fault.message(), fault.details(), fault.hint());
  }
}
