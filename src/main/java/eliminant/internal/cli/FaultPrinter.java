package eliminant.internal.cli;

import eliminant.internal.site.source.SourceFolder;
import eliminant.internal.site.source.SourceText;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.SourceQuote;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Writes faults as {@code file:line:column: error: …}, the source line, a caret and a hint. */
final class FaultPrinter {
  private final UnaryOperator<String> pathOf;
  private final Function<String, String> textOf;
  private final Map<String, List<String>> lines = new HashMap<>();

  private FaultPrinter(UnaryOperator<String> pathOf, Function<String, String> textOf) {
    this.pathOf = pathOf;
    this.textOf = textOf;
  }

  /** For faults whose files are relative to {@code folder}, which is named as the user typed it. */
  static FaultPrinter inFolder(Path folder) {
    return new FaultPrinter(file -> shown(folder, file), file -> text(folder, file));
  }

  /** For faults in one text that is already in hand, such as standard input. */
  static FaultPrinter inText(String text) {
    return new FaultPrinter(file -> file, file -> text);
  }

  private static String shown(Path folder, String file) {
    try {
      String path = folder.resolve(file).normalize().toString();
      return path.isEmpty() ? "." : path;
    } catch (InvalidPathException e) {
      return file;
    }
  }

  private static String text(Path folder, String file) {
    return SourceFolder.locate(folder, file)
        .filter(Files::isRegularFile)
        .map(path -> SourceText.read(file, path).value())
        .orElse("");
  }

  /** Prints the faults in the order given, and returns the exit status that they call for. */
  int print(List<Fault> faults, PrintWriter err) {
    faults.forEach(fault -> err.print(format(fault)));
    err.flush();
    return faults.stream().anyMatch(Fault::isError) ? Main.FAULT : Main.SUCCESS;
  }

  /** The whole report of one fault, ending with a line feed. */
  String format(Fault fault) {
    Place place = fault.place();
    var report = new StringBuilder(printable(pathOf.apply(place.file())));
    if (place.line() > 0) {
      report.append(':').append(place.line()).append(':').append(place.column());
    }
    report.append(": ").append(fault.severity().name().toLowerCase(Locale.ROOT)).append(": ");
    report.append(printable(fault.message())).append('\n');
    if (place.line() > 0) {
      List<String> source =
          lines.computeIfAbsent(place.file(), file -> textOf.apply(file).lines().toList());
      if (place.line() <= source.size()) {
        report.append(printable(SourceQuote.of(source.get(place.line() - 1), place))).append('\n');
      }
    }
    fault.details().forEach(line -> report.append("  ").append(printable(line)).append('\n'));
    if (fault.hint() != null) {
      report.append("  hint: ").append(printable(fault.hint())).append('\n');
    }
    return report.toString();
  }

  /** Control characters from a file would be commands to the terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\t\\n]]", "?");
  }
}
