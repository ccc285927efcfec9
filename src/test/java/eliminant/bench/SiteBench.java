package eliminant.bench;

import eliminant.bench.Subject.Edit;
import eliminant.internal.site.output.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Times {@code ./build.sh} beside bare AsciidoctorJ. Arguments choose among {@code book}, {@code
 * tenfold} and {@code edition}; the default is all.
 */
public final class SiteBench {
  private static final int BOOK_PAGES = 3;
  private static final int RUNS = 3;
  private static final int SAVES = 5;
  private static final double NO_TARGET = Double.NaN;

  private static final Edit COEFFICIENT =
      new Edit("chapter-1.adoc", "chapter-1.html", "(?m)^f = \\d+", "f = %d");
  private static final Edit SENTENCE =
      new Edit("chapter-1.adoc", "chapter-1.html", "(?m)^Eliminating \\w+", "Eliminating %d");

  private interface Timing {
    double seconds() throws IOException, InterruptedException;
  }

  private SiteBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> chosen = args.length == 0 ? List.of("book", "tenfold", "edition") : List.of(args);
    Path scratch = Files.createTempDirectory("eliminant-bench");
    try {
      System.out.println(
          "Java "
              + Runtime.version()
              + ", "
              + Runtime.getRuntime().availableProcessors()
              + " cores. Seconds, the median of "
              + RUNS
              + " runs or of "
              + SAVES
              + " saves.");
      Subject book = book(scratch.resolve("book"), BOOK_PAGES);
      // Not timed: this compiles the tool if need be.
      book.rebuild();
      if (chosen.contains("book")) {
        System.out.println("\nThe book: 3 pages, 600 formulas, 30 blocks");
        measure(book, COEFFICIENT, SENTENCE, List.of(2.0, 0.25, 1.0, 0.1));
      }
      if (chosen.contains("tenfold")) {
        System.out.println("\nTen times the book, against the book; one run");
        Subject large = book(scratch.resolve("tenfold"), 10 * BOOK_PAGES);
        row("empty cache", large.fromEmptyCache(), book.fromEmptyCache(), 10);
        row("nothing changed", large.rebuild(), book.rebuild(), 10);
        row("one block edited", large.after(COEFFICIENT), book.after(COEFFICIENT), 10);
        memory(large);
      }
      if (chosen.contains("edition")) {
        System.out.println("\nThe edition");
        edition(scratch.resolve("edition"));
      }
    } finally {
      FileTree.delete(scratch);
    }
  }

  private static Subject book(Path folder, int pages) throws IOException {
    Book.write(folder, pages);
    return new Subject(folder);
  }

  /** The edits fall on the longest article. The block gets a result, since its claims must hold. */
  private static void edition(Path copy) throws IOException, InterruptedException {
    Path site = Path.of("site");
    String withBlock = "";
    for (Path file : FileTree.leaves(site).keySet()) {
      Path twin = copy.resolve(site.relativize(file));
      Files.createDirectories(twin.getParent());
      Files.copy(file, twin);
      String name = FileTree.name(site, file);
      if (name.startsWith("_hioux/") && Files.readString(file).contains("\nshow ")) {
        withBlock = name;
      }
    }
    measure(
        new Subject(copy),
        new Edit(
            withBlock, "hioux.html", "(?m)^show ", "show resultant(x^2 - %d, x^3 - y, x)\nshow "),
        new Edit("hioux.adoc", "hioux.html", "\\z", "\nSentence %d.\n"),
        Collections.nCopies(4, NO_TARGET));
  }

  private static void measure(Subject site, Edit block, Edit sentence, List<Double> targets)
      throws IOException, InterruptedException {
    double baseline = median(site::baseline);
    row("bare AsciidoctorJ", baseline, baseline, NO_TARGET);
    row("empty cache", median(site::fromEmptyCache), baseline, targets.get(0));
    row("nothing changed", median(site::rebuild), baseline, targets.get(1));
    row("one block edited", median(() -> site.after(block)), baseline, targets.get(2));
    row("one sentence edited", median(() -> site.after(sentence)), baseline, NO_TARGET);
    List<Edit> edits = new ArrayList<>(Collections.nCopies(SAVES, block));
    edits.addAll(Collections.nCopies(SAVES, sentence));
    List<Double> saves = site.underServe(edits);
    row("serve, one block edited", median(saves.subList(0, SAVES)), baseline, targets.get(3));
    row("  the first of those saves", saves.get(0), baseline, NO_TARGET);
    row("serve, one sentence edited", median(saves.subList(SAVES, 2 * SAVES)), baseline, NO_TARGET);
    memory(site);
  }

  private static double median(Timing timing) throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      times.add(timing.seconds());
    }
    return median(times);
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  private static void row(String name, double seconds, double against, double target) {
    double ratio = seconds / against;
    String verdict =
        Double.isNaN(target) ? "" : "  target " + target + (ratio <= target ? ": met" : ": MISSED");
    System.out.printf(Locale.ROOT, "  %-28s %6.2f s %6.2f x%s%n", name, seconds, ratio, verdict);
  }

  private static void memory(Subject site) {
    long peak = site.peakMegabytes();
    System.out.println("  peak resident memory: " + (peak == 0 ? "not measured" : peak + " MB"));
  }
}
