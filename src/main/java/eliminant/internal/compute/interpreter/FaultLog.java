package eliminant.internal.compute.interpreter;

import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The faults of one run and how far it has got, which outlive a run that has to be stopped. */
public final class FaultLog {
  private final ScriptPlaces lines;
  private final List<Fault> faults = new ArrayList<>();
  private final Consumer<Place> progress;
  private Span current = new Span(0, 0);

  public FaultLog(Script script) {
    this(script, Watchdog::tell);
  }

  /** A log that also reports how far the run has got, to one who will outlive it. */
  public FaultLog(Script script, Consumer<Place> progress) {
    this.progress = progress;
    this.lines = new ScriptPlaces(script.text(), script.start());
  }

  public synchronized void error(Problem problem) {
    add(lines.fault(Fault.Severity.ERROR, problem));
  }

  public synchronized void warning(Problem problem) {
    add(lines.fault(Fault.Severity.WARNING, problem));
  }

  private void add(Fault fault) {
    faults.add(fault);
    Watchdog.tell(fault);
  }

  /** Notes what is running now, to be blamed if the run is stopped. */
  public synchronized void reach(Span span) {
    current = span;
    progress.accept(lines.place(span));
  }

  public synchronized Outcome finished(Transcript transcript) {
    return new Outcome(transcript, faults);
  }

  public synchronized Outcome stopped(Watchdog.Stopped stop) {
    List<Fault> all = new ArrayList<>(faults);
    Place place = lines.place(current);
    all.add(Fault.error(place, stop.getMessage()).withHint(stop.hint()));
    return new Outcome(Transcript.EMPTY, all);
  }
}
