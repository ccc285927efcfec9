package eliminant.internal.compute;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import eliminant.internal.compute.audit.Audit;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs scripts for the tests of this package. */
public final class Scripts {
  public static final Place START = Place.of("test.calc", 1);

  /** So long that no test depends on the speed of the machine. */
  public static final int AMPLE = 600;

  private Scripts() {}

  public static Outcome run(String text, Transcript... uses) {
    return Engine.run(new Script(Script.Language.COMPUTE, text, START, AMPLE), List.of(uses));
  }

  public static Outcome runJs(String text, Transcript... uses) {
    return Engine.run(new Script(Script.Language.JAVASCRIPT, text, START, AMPLE), List.of(uses));
  }

  /** The transcript of a run that has no fault, and that an audit confirms as it stands. */
  public static Transcript sound(Outcome outcome) {
    assertEquals(List.of(), outcome.faults());
    Audit.Verdict verdict = Audit.check(outcome.transcript(), AMPLE);
    assertInstanceOf(Audit.Sound.class, verdict, () -> ((Audit.Flawed) verdict).message());
    assertEquals(new Audit.Sound(outcome.transcript()), verdict);
    return outcome.transcript();
  }

  public static List<Entry.Operand> operandsShown(Transcript transcript) {
    return entries(transcript, Entry.Show.class).stream().map(Entry.Show::operand).toList();
  }

  public static <T extends Entry> List<T> entries(Transcript transcript, Class<T> kind) {
    return transcript.own().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The values that a sound run shows. */
  public static List<String> shown(Outcome outcome) {
    return operandsShown(sound(outcome)).stream().map(o -> PlainNotation.of(o.value())).toList();
  }

  public static String valueOf(String expression) {
    return String.join("\n", shown(run("show " + expression)));
  }

  public static List<String> messages(Outcome outcome) {
    return outcome.faults().stream().map(Fault::message).toList();
  }

  /** Every part of every fault, with the stretch of the script that it underlines. */
  public static String report(String script, Outcome outcome) {
    return outcome.faults().stream().map(f -> report(script, f)).collect(Collectors.joining());
  }

  private static String report(String script, Fault fault) {
    Place at = fault.place();
    String line = script.lines().toList().get(at.line() - 1) + " ";
    StringBuilder text = new StringBuilder();
    text.append(at.line()).append(':').append(at.column()).append(" «");
    text.append(line, at.column() - 1, at.column() - 1 + at.length()).append("» ");
    text.append(fault.isError() ? "" : "warning: ").append(fault.message()).append('\n');
    fault.details().forEach(detail -> text.append("  ").append(detail).append('\n'));
    return text + (fault.hint() == null ? "" : "  hint: " + fault.hint() + "\n");
  }

  public static String resource(String path) {
    try (InputStream in = Scripts.class.getResourceAsStream("/" + path)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A statement for each call whose checker is tried on wrong results. */
  public static Stream<String> edgeCases() {
    return resource("compute/wrong-results.csv")
        .lines()
        .skip(1)
        .map(row -> "show " + row.substring(0, row.indexOf('|')));
  }

  /** A script that shows the example of each function. */
  public static String everyFunction() {
    return Functions.all().stream()
        .map(f -> "show " + f.help().example())
        .collect(Collectors.joining("\n"));
  }

  /** Runs a block that has a range. */
  public static Outcome runFor(String ranges, String text, Transcript... uses) {
    return Engine.run(
        new Script(Script.Language.COMPUTE, text, START, AMPLE, ranges), List.of(uses));
  }
}
