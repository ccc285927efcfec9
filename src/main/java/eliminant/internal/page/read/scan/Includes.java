package eliminant.internal.page.read.scan;

import eliminant.internal.page.document.Href;
import eliminant.internal.page.read.source.LineChoice;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.asciidoctor.extension.PreprocessorReader;

/** Carries out the {@code include::} directives of one page, reading only through its files. */
public record Includes(Sources sources, SourceFiles files) {
  private static final int DEEPEST = 64;

  /** Stops files that include each other twice over, long before they fill the memory. */
  private static final int MOST = 10_000;

  private static final Pattern ASCIIDOC = Pattern.compile(".*\\.(adoc|asciidoc|asc|ad|txt)");

  public void include(PreprocessorReader reader, String target, Map<String, String> attributes) {
    List<Source.Position> stamps = sources.placeholders().takeStamps(attributes);
    Source.Position directive =
        stamps.isEmpty()
            ? sources.position(reader.getFile(), reader.getLineNumber() - 1)
            : stamps.get(0);
    String path =
        Href.isRelative(target)
            ? Href.resolve(directive.source().file(), target.replace('\\', '/')).orElse(null)
            : null;
    List<Source.Position> chain = chain(directive);
    if (path == null) {
      sources.report(
          cannot(directive, target, "it is outside the source folder")
              .withHint("copy it into the source folder, and name it by a relative path"));
    } else if (chain.stream().filter(link -> link.line().equals(directive.line())).count() > 1) {
      List<String> names = chain.stream().map(link -> link.source().file()).toList();
      sources.report(
          cannot(directive, path, "it would include itself endlessly")
              .withDetails(List.of(String.join(" includes ", names))));
    } else if (chain.size() > DEEPEST) {
      sources.report(cannot(directive, target, "includes may nest " + DEEPEST + " deep at most"));
    } else if (sources.count() > MOST) {
      sources.report(cannot(directive, target, "a page may make " + MOST + " includes at most"));
    } else {
      read(reader, directive, path, attributes);
    }
  }

  private void read(
      PreprocessorReader reader,
      Source.Position directive,
      String path,
      Map<String, String> attributes) {
    SourceFiles.Result result = files.read(path);
    if (!(result instanceof SourceFiles.Text file)) {
      if (!(result instanceof SourceFiles.Missing && attributes.containsKey("optional-option"))) {
        String hint = "the path is relative to the file that contains the include";
        result.error(place(directive), "include " + path, hint).ifPresent(sources::report);
      }
      return;
    }

    List<Source.Line> all = sources.lines(path, file.text());
    List<Source.Line> chosen =
        new LineChoice(all, why -> sources.report(cannot(directive, path, why))).by(attributes);
    String name = sources.count() + (ASCIIDOC.matcher(path).matches() ? ".adoc" : ".text");
    boolean whole =
        List.of("lines", "tag", "tags", "indent").stream().noneMatch(attributes::containsKey);
    ScannedText scanned = sources.add(Source.of(path, chosen, directive), whole);
    if (!chosen.isEmpty()) {
      Map<String, Object> options = new HashMap<>(attributes);
      options.keySet().retainAll(List.of("leveloffset", "indent"));
      // A link to an included file leads into this page, unless that file is a page of its own.
      String known = path.startsWith("_") || path.contains("/_") ? path : name;
      reader.pushInclude(scanned.text(), name, known, 1, options);
    }
  }

  /** The directives that led to this one, from the page's own down to it. */
  private static List<Source.Position> chain(Source.Position directive) {
    List<Source.Position> chain = new ArrayList<>();
    for (Source.Position link = directive; link != null; link = link.source().directive()) {
      chain.add(0, link);
    }
    return chain;
  }

  private static Fault cannot(Source.Position directive, String path, String reason) {
    return Fault.error(place(directive), "cannot include " + path + ": " + reason);
  }

  /** Where its target is written. */
  private static Place place(Source.Position directive) {
    Source.Line line = directive.line();
    int start = line.text().indexOf("include::") + "include::".length();
    return line.place(start, line.text().indexOf('[', start) - start);
  }
}
