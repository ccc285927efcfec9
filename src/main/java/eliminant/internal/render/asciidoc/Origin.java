package eliminant.internal.render.asciidoc;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import java.util.List;

/**
 * Where each character of a text came from, when the text was pieced together from its source.
 *
 * @param runs at least one, by ascending offset, the first at offset 0
 */
public record Origin(List<Run> runs) {
  /** From this offset on, the text follows one source line, starting at the given place. */
  public record Run(int offset, Place place) {}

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

  /** Moves a fault that was placed as though the text ran unbroken from {@code start}. */
  Fault relocate(Fault fault, String text, Place start) {
    Place place = fault.place();
    if (!place.file().equals(start.file()) || place.line() < start.line()) {
      return fault;
    }
    int offset = 0;
    for (int line = start.line(); line < place.line(); line++) {
      offset = text.indexOf('\n', offset) + 1;
      if (offset == 0) {
        return fault;
      }
    }
    offset += place.column() - (place.line() == start.line() ? start.column() : 1);
    Place moved = place(Math.max(0, offset), place.length());
    return new Fault(fault.severity(), moved, fault.message(), fault.details(), fault.hint());
  }
}
