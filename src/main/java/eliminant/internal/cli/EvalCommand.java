package eliminant.internal.cli;

import eliminant.internal.compute.model.Script;
import eliminant.internal.site.source.SourceText;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code eliminant eval}: runs one script, and prints what it shows. */
@Command(name = "eval", description = "Runs a compute script, and prints one line for each show.")
@SuppressWarnings("NullAway.Init")
final class EvalCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The script file, or - for standard input.")
  Path file;

  @Option(names = "--js", description = "Runs the script as JavaScript, like a [compute,js] block.")
  boolean javaScript;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long the script may run. Default: ${DEFAULT-VALUE}.")
  int seconds = Script.DEFAULT_SECONDS;

  @Override
  public Integer call() throws IOException {
    if (seconds < 1) {
      throw new ParameterException(spec.commandLine(), "--timeout must be 1 or more");
    }
    Console console = main.console();
    boolean piped = file.toString().equals("-");
    String name = piped ? "<stdin>" : file.toString();
    Faulted<String> source =
        piped ? SourceText.decode(name, console.in().readAllBytes()) : SourceText.read(name, file);
    List<Fault> faults = new ArrayList<>(source.faults());
    if (!source.failed()) {
      Script.Language language = javaScript ? Script.Language.JAVASCRIPT : Script.Language.COMPUTE;
      var script = new Script(language, source.value(), Place.of(name, 1), seconds);
      faults.addAll(new EvalTask(script).print(console));
    }
    return FaultPrinter.inText(source.value()).print(faults, console.err());
  }
}
