package eliminant.internal.compute.runner;

import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;

/**
 * Evaluates an expression for running text.
 *
 * @param transcript that of the block whose names it may use, as JSON
 * @param inFormula whether it is for a formula, which takes its TeX with nothing left out
 */
public record InlineTask(
    String expression, Place start, String transcript, int seconds, boolean inFormula)
    implements Task<InlineDisplay> {
  @Override
  public Faulted<InlineDisplay> run() {
    return Transcripts.parse(List.of(transcript), start)
        .then(block -> BlockRunner.evaluate(expression, start, block.get(0), seconds, inFormula));
  }
}
