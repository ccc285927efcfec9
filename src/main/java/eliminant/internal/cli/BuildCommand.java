package eliminant.internal.cli;

import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.site.Site;
import eliminant.internal.site.output.OutputFolder;
import eliminant.internal.site.output.Refusal;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code eliminant build}: writes a site, or leaves the previous one as it is. */
@Command(name = "build", description = "Builds a site.")
@SuppressWarnings("NullAway.Init")
final class BuildCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Mixin BuildOptions options;

  @Override
  public Integer call() throws IOException, Refusal {
    var report = new Report(main.console(), options.input.source);
    OutputFolder folder = new OutputFolder(options.output, options.input.source);
    Site.Built built;
    try (var progress = new ProgressLine(main.console())) {
      built = options.input.site().build(options.cache(folder), progress, new Cancellation());
    }
    report.faults(built, "; nothing was written to " + options.output);
    if (built.failed()) {
      return Main.FAULT;
    }
    folder.write(built.output());
    report.summary("Built " + options.output, built);
    return Main.SUCCESS;
  }
}
