package eliminant.internal.cli;

import eliminant.internal.site.source.SourceText;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code verify}: checks certificates, which it treats as data from a stranger. */
@Command(
    name = "verify",
    description = "Checks a certificate, or all the certificates in a folder.")
@SuppressWarnings("NullAway.Init")
final class VerifyCommand implements Callable<Integer> {
  private static final Pattern NAME = Pattern.compile("(certificate|v[1-9][0-9]*)\\.json");

  @ParentCommand Main main;
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      description = "A certificate, or a folder to search for certificate.json and vN.json.")
  Path path;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      defaultValue = "600",
      description = "The time allowed for each certificate. Default: ${DEFAULT-VALUE}.")
  int seconds;

  @Override
  public Integer call() throws IOException {
    if (seconds < 1) {
      throw new ParameterException(spec.commandLine(), "--timeout must be 1 or more");
    }
    List<Path> files = Files.isDirectory(path) ? certificatesUnder(path) : List.of(path);
    if (files.isEmpty()) {
      Fault none =
          Fault.error(Place.of(path.toString()), "there is no certificate in this folder")
              .withHint("a built site has them under examples/, named certificate.json");
      return FaultPrinter.inText("").print(List.of(none), main.console().err());
    }
    int verified = 0;
    for (Path file : files) {
      verified += verify(file) ? 1 : 0;
    }
    int rejected = files.size() - verified;
    main.console()
        .out()
        .println(
            Report.count(verified, "certificate")
                + " verified"
                + (rejected == 0 ? "" : ", " + rejected + " rejected"));
    return rejected == 0 ? Main.SUCCESS : Main.FAULT;
  }

  /** The folder may be a link, but no link within it leads the search into another folder. */
  private static List<Path> certificatesUnder(Path folder) throws IOException {
    Path real = folder.toRealPath();
    try (Stream<Path> paths = Files.walk(real)) {
      return paths
          .filter(Files::isRegularFile)
          .filter(file -> NAME.matcher(file.getFileName().toString()).matches())
          .map(file -> folder.resolve(real.relativize(file)))
          .sorted()
          .toList();
    }
  }

  private boolean verify(Path file) {
    String name = file.toString();
    Faulted<String> text = SourceText.read(name, file);
    Faulted<String> verdict =
        text.failed() ? text : text.then(read -> new VerifyTask(name, read, seconds).verdict());
    FaultPrinter.inText(text.value()).print(verdict.faults(), main.console().err());
    if (!verdict.failed()) {
      main.console().out().println(verdict.value());
    }
    return !verdict.failed();
  }
}
