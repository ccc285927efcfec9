package eliminant.internal.compute.runner;

import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.support.fault.Faulted;
import java.util.List;

/**
 * Runs a block.
 *
 * @param uses the transcripts of the blocks that it uses, as JSON
 */
public record BlockTask(Script script, List<String> uses) implements Task<BlockResult> {
  @Override
  public Faulted<BlockResult> run() {
    return Transcripts.parse(uses, script.start())
        .then(inherited -> BlockRunner.run(script, inherited));
  }
}
