package eliminant.internal.compute.interpreter;

import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets in a script into places in the file that holds it. */
final class ScriptPlaces {
  private final String text;
  private final Place start;
  private final int[] lineStarts;

  ScriptPlaces(String text, Place start) {
    this.text = text;
    this.start = start;
    this.lineStarts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  private boolean startsLine(int at) {
    return at == 0
        || text.charAt(at - 1) == '\n'
        || (text.charAt(at - 1) == '\r' && !text.startsWith("\n", at));
  }

  /** The part of the span that lies on its first line. */
  Place place(Span span) {
    if (span.equals(Span.HEAD)) {
      return Place.of(start.file());
    }
    int found = Arrays.binarySearch(lineStarts, span.start());
    int line = found >= 0 ? found : -found - 2;
    int end = span.start();
    while (end < span.end() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return new Place(
        start.file(),
        start.line() + line,
        span.start() - lineStarts[line] + (line == 0 ? start.column() : 1),
        Math.max(1, end - span.start()));
  }

  Fault fault(Fault.Severity severity, Problem problem) {
    return new Fault(
        severity, place(problem.span()), problem.getMessage(), problem.details(), problem.hint());
  }
}
