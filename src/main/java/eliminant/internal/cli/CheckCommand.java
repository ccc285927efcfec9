package eliminant.internal.cli;

import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.site.Site;
import eliminant.internal.site.cache.Cache;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code eliminant check}: a build that trusts no cache and writes nothing. */
@Command(
    name = "check",
    description = "Checks a site and its released examples without the cache, and writes nothing.")
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Mixin SiteOptions input;

  @Override
  public Integer call() throws IOException {
    var report = new Report(main.console(), input.source);
    Site.Built built;
    try (var progress = new ProgressLine(main.console())) {
      built = input.site().build(Cache.inMemory(), progress, new Cancellation());
    }
    report.faults(built, "");
    if (built.failed()) {
      return Main.FAULT;
    }
    report.summary("Checked " + input.source, built);
    return Main.SUCCESS;
  }
}
