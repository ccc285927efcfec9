package eliminant.internal.compute;

import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import java.util.ArrayList;
import java.util.List;

/** The faults of one run and how far it has got, which outlive a run that has to be stopped. */
final class Findings {
  private final Lines lines;
  private final List<Fault> faults = new ArrayList<>();
  private Span current = new Span(0, 0);

  Findings(Script script) {
    this.lines = new Lines(script.text(), script.start());
  }

  synchronized void error(Problem problem) {
    faults.add(lines.fault(Fault.Severity.ERROR, problem));
  }

  synchronized void warning(Problem problem) {
    faults.add(lines.fault(Fault.Severity.WARNING, problem));
  }

  /** Notes what is running now, to be blamed if the run is stopped. */
  synchronized void reach(Span span) {
    current = span;
  }

  synchronized Outcome finished(Transcript transcript) {
    return new Outcome(transcript, faults);
  }

  synchronized Outcome stopped(Watchdog.Stopped stop) {
    List<Fault> all = new ArrayList<>(faults);
    Place place = lines.place(current);
    all.add(Fault.error(place, stop.getMessage()).withHint(stop.hint()));
    return new Outcome(Transcript.EMPTY, all);
  }
}
