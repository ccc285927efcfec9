package eliminant.bench;

import static eliminant.bench.Timing.print;

import eliminant.Browser;
import eliminant.browser.BuiltSite;
import eliminant.browser.Host;
import eliminant.internal.site.output.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Times the cases of {@link EngineBench} as a user meets them, checks included: in a cold {@code
 * eval}, in a {@code build} from an empty cache, and in a browser's editor. Arguments are patterns
 * for the cases to run; the default is all.
 */
public final class RoutesBench {
  private static final Case TRIVIAL = new Case("trivial", "block", "1 + 1", Map.of());

  private static final String RUN =
      BrowserBench.TIME
          + """
          if (!block.querySelector(".run")) {
            block.querySelector(".edit").click();
            await until(() => block.querySelector(".run"));
          }
          block.querySelector("textarea").value = arguments[0];
          return time(() => block.querySelector(".run").click()).catch(() => NaN).then(String);
          """;

  private RoutesBench() {}

  public static void main(String[] patterns) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("eliminant-bench");
    Path source = Files.createDirectories(scratch.resolve("site"));
    Subject subject = new Subject(source);
    // The first command may have to compile the tool, and the first build the browser's engine.
    List<Case> cases = new ArrayList<>(List.of(TRIVIAL, TRIVIAL));
    cases.addAll(Case.read(List.of(patterns)));
    print("Seconds: processor time of all processes, and in the browser elapsed time.");
    print("%-30s%10s%10s%10s", "", "eval", "build", "browser");
    try (Host host = new Host(BuiltSite.INTERACTIVE.folder());
        Browser browser = Browser.with()) {
      browser.open(host.address("index.html"));
      for (Case next : cases) {
        Path file =
            Files.writeString(scratch.resolve("case.calc"), next.script() + "show result\n");
        Files.writeString(
            source.resolve("index.adoc"),
            "= A case\n\n[compute]\n----\n" + next.script() + "----\n");
        print(
            "%-30s%10.2f%10.2f%10.2f",
            next.name(),
            subject.processorTime("eval", file.toString()),
            subject.processorTimeFromEmptyCache(),
            Double.parseDouble((String) browser.script(RUN, next.script())) / 1000);
      }
    }
    FileTree.delete(scratch);
  }
}
