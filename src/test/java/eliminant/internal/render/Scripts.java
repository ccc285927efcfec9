package eliminant.internal.render;

import static org.junit.jupiter.api.Assertions.assertFalse;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.support.fault.Place;
import java.util.List;

/** Runs the scripts whose transcripts the views are given. */
public final class Scripts {
  private Scripts() {}

  public static Transcript run(String text, Transcript... uses) {
    return run(Script.Language.COMPUTE, text, uses);
  }

  public static Transcript run(Script.Language language, String text, Transcript... uses) {
    Script script = new Script(language, text, Place.of("test", 1), 600);
    Outcome outcome = Engine.run(script, List.of(uses));
    assertFalse(outcome.failed(), () -> text + ": " + outcome.faults());
    return outcome.transcript();
  }

  public static Value value(String expression) {
    List<Entry> entries = run("show " + expression).entries();
    return ((Entry.Show) entries.get(entries.size() - 1)).operand().value();
  }
}
