package eliminant.internal.compute.runner;

import eliminant.internal.compute.display.layout.FormulaLayout;
import eliminant.internal.compute.formula.PrintedClaim;
import eliminant.internal.compute.formula.Reading;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a formula, and runs it as a block.
 *
 * @param uses the transcripts of the blocks that it uses, as JSON
 */
public record FormulaTask(PrintedClaim claim, List<String> uses, int seconds)
    implements Task<FormulaResult> {
  @Override
  public Faulted<FormulaResult> run() {
    return Transcripts.parse(uses, Reading.SCRIPT)
        .then(
            inherited ->
                BlockRunner.within(seconds, Reading.SCRIPT, () -> Reading.of(claim, inherited))
                    .then(read -> read)
                    .then(reading -> run(reading, inherited)));
  }

  private Faulted<FormulaResult> run(Reading reading, List<Transcript> inherited) {
    Script script = reading.script(seconds);
    List<Transcript> made = new ArrayList<>();
    Faulted<BlockResult> ran = BlockRunner.run(script, inherited, made::add);
    return new Faulted<>(ran.result(), reading.placed(ran.faults()))
        .then(
            block ->
                BlockRunner.within(
                    seconds,
                    Reading.SCRIPT,
                    () ->
                        new FormulaResult(
                            reading.claim(),
                            script.text(),
                            block,
                            FormulaLayout.of(reading, made.get(0), block.display()))));
  }
}
