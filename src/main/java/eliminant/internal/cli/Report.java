package eliminant.internal.cli;

import static java.util.stream.Collectors.joining;

import eliminant.internal.site.Site;
import eliminant.internal.site.Tally;
import eliminant.internal.support.fault.Fault;
import java.nio.file.Path;
import java.util.List;

/** Times one build, and prints its faults and its closing line. */
final class Report {
  private static final int MOST_NAMES = 20;

  private final Console console;
  private final Path source;
  private final long start = System.nanoTime();

  Report(Console console, Path source) {
    this.console = console;
    this.source = source;
  }

  /** Prints the faults, and after errors how many there are and what came of them. */
  void faults(Site.Built built, String consequence) {
    FaultPrinter.inFolder(source).print(built.faults(), console.err());
    if (built.failed()) {
      long errors = built.faults().stream().filter(Fault::isError).count();
      console.err().println(count(errors, "error") + consequence);
    }
  }

  /** Prints what a build that succeeded has left out, and its closing line. */
  void summary(String done, Site.Built built) {
    List<String> leftOut = built.leftOut();
    if (!leftOut.isEmpty()) {
      int more = leftOut.size() - MOST_NAMES;
      console
          .out()
          .println(
              "Left out, since no page uses them and :site-files: does not name them: "
                  + leftOut.stream().limit(MOST_NAMES).collect(joining(", "))
                  + (more > 0 ? " and " + more + " more" : ""));
    }
    Tally tally = built.tally();
    long warnings = built.faults().size();
    var line = new StringBuilder(done).append(": ").append(count(tally.pages(), "page"));
    line.append(", ").append(count(tally.examples(), "example"));
    line.append(", ").append(count(tally.claims(), "claim")).append(" checked");
    line.append(warnings == 0 ? "" : ", " + count(warnings, "warning"));
    line.append("; cached ").append(tally.cachedPages()).append(" of ");
    line.append(count(tally.pages(), "page")).append(", ").append(tally.cachedBlocks());
    line.append(" of ").append(count(tally.blocks(), "block")).append("; ");
    console.out().println(line.append(elapsed()));
  }

  /** The same for a book, of which the site's figures would say little. */
  void closing(String done, Site.Built built) {
    long warnings = built.faults().size();
    console
        .out()
        .println(
            done + (warnings == 0 ? "" : ", " + count(warnings, "warning")) + "; " + elapsed());
  }

  private String elapsed() {
    long hundredths = (System.nanoTime() - start) / 10_000_000;
    return hundredths / 100 + "." + hundredths / 10 % 10 + hundredths % 10 + " s";
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
