package eliminant.internal.cli;

import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.site.Site;
import eliminant.internal.site.Starter;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.output.OutputFolder;
import eliminant.internal.site.output.Refusal;
import eliminant.internal.site.serve.Preview;
import eliminant.internal.site.serve.Server;
import eliminant.internal.site.serve.Watcher;
import eliminant.internal.support.fault.Fault;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code eliminant serve}: builds on every save until it is stopped or its thread interrupted. */
@Command(
    name = "serve",
    description = "Previews a site on localhost, and rebuilds it whenever a file is saved.")
@SuppressWarnings("NullAway.Init")
final class ServeCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65535;

  @ParentCommand Main main;
  @Spec CommandSpec spec;
  @Mixin BuildOptions options;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
  int port = 8080;

  private final Preview preview = new Preview();

  @Override
  public Integer call() throws IOException, Refusal {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new ParameterException(spec.commandLine(), "--port must be from 0 to " + HIGHEST_PORT);
    }
    if (!Files.isDirectory(options.input.source)) {
      return FaultPrinter.inFolder(options.input.source)
          .print(List.of(Site.notAFolder(options.input.source)), main.console().err());
    }
    OutputFolder folder = new OutputFolder(options.output, options.input.source);
    try (var server = new Server(preview, port)) {
      main.console().out().println("Serving " + server.address() + " (Ctrl-C stops it)");
      watch(folder);
    } catch (BindException e) {
      throw new ParameterException(
          spec.commandLine(),
          "cannot listen on port "
              + port
              + ": "
              + Fault.reason(e)
              + "; choose another with --port");
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Main.SUCCESS;
  }

  /** A save stops the algebra of the build before it, so that a runaway block can be fixed. */
  private void watch(OutputFolder folder) throws InterruptedException {
    Cache cache = options.cache(folder);
    var watcher = new Watcher(options.input.source);
    Starter.rehearse();
    while (true) {
      var cancellation = new Cancellation();
      Thread build = Main.withDeepStack(() -> build(cache, cancellation, watcher, folder));
      build.start();
      try {
        watcher.awaitChange();
      } finally {
        cancellation.cancel();
        build.join();
      }
    }
  }

  private void build(Cache cache, Cancellation cancellation, Watcher watcher, OutputFolder folder) {
    var report = new Report(main.console(), options.input.source);
    preview.begin();
    try {
      Site.Built built;
      try (var progress = new ProgressLine(main.console())) {
        built = options.input.site().build(cache, progress, cancellation);
      }
      watcher.include(built.read());
      report.faults(built, "; the last good site is still served");
      FaultPrinter printer = FaultPrinter.inFolder(options.input.source);
      String faults =
          built.faults().stream().map(printer::format).collect(Collectors.joining("\n"));
      if (built.failed()) {
        preview.fail(faults);
      } else {
        preview.show(built.output(), faults);
        folder.write(built.output());
        report.summary("Built " + options.output, built);
      }
    } catch (CancellationException savedAgain) {
      // The next build is about to start.
    } catch (IOException | Refusal | RuntimeException | VirtualMachineError failure) {
      Main.failure(failure, main.console().err());
      preview.fail(Main.describe(failure));
    }
  }
}
