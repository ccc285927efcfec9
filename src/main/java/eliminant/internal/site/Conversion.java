package eliminant.internal.site;

import eliminant.internal.render.asciidoc.Draft;
import eliminant.internal.render.asciidoc.FormulaScan;
import eliminant.internal.render.asciidoc.Revision;
import eliminant.internal.render.asciidoc.SourceFiles;
import eliminant.internal.render.math.Formula;
import eliminant.internal.site.Converted.Read;
import eliminant.internal.site.cache.Key;
import eliminant.internal.site.cache.Made;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The first stage: pages to drafts, by Asciidoctor only where nothing cheaper gives the same. */
final class Conversion {
  private static final Pattern INCLUDE = Pattern.compile("(?m)^include::([^\\[\\n]+)\\[");

  private final Job job;
  private final SourceFiles files;

  private Conversion(Job job, SourceFiles files) {
    this.job = job;
    this.files = files;
  }

  /**
   * The drafts of these pages, in the same order.
   *
   * @param ahead the same files, for a thread that typesets while Asciidoctor starts; it may read
   *     one that no page includes, so what it finds wrong does not count
   */
  static List<Converted> run(List<String> pages, SourceFiles files, SourceFiles ahead, Job job) {
    var conversion = new Conversion(job, files);
    Map<String, Converted> drafts = new LinkedHashMap<>();
    List<String> stale = new ArrayList<>();
    for (String page : pages) {
      conversion.recall(page).ifPresentOrElse(d -> drafts.put(page, d), () -> stale.add(page));
    }
    if (!stale.isEmpty()) {
      job.formulas.prepare(() -> stale.stream().flatMap(p -> guess(p, ahead, new HashSet<>())));
    }
    for (int i = 0; i < stale.size(); i++) {
      job.announce("converting " + stale.get(i), i, stale.size());
      drafts.put(stale.get(i), conversion.convert(stale.get(i)));
    }
    List<Converted> all = pages.stream().map(drafts::get).toList();
    all.forEach(page -> job.report(page.draft().faults()));
    return all;
  }

  /** The last draft of the page if its files are as they were, or differ in one script alone. */
  private Optional<Converted> recall(String page) {
    Converted last = job.cache.find(keyOf(page), Converted.class).map(Made::data).orElse(null);
    if (last == null) {
      return Optional.empty();
    }
    Draft draft = last.draft();
    List<Read> reads = new ArrayList<>();
    boolean revised = false;
    // In the order of the conversion, so that no file is read that the page no longer includes.
    for (Read then : last.reads()) {
      Read now = Read.of(then.path(), files.read(then.path()));
      reads.add(now);
      if (!now.isSame(then)) {
        Optional<Draft> revision =
            then.text() == null || now.text() == null
                ? Optional.empty()
                : Revision.of(draft, then.path(), then.text(), now.text());
        if (revision.isEmpty()) {
          return Optional.empty();
        }
        draft = revision.get();
        revised = true;
      }
    }
    return Optional.of(revised ? keep(draft, reads) : last);
  }

  /** The formulas that a file and those it seems to include seem to hold. */
  private static Stream<Formula> guess(String path, SourceFiles files, Set<String> seen) {
    if (!seen.add(path) || !(files.read(path) instanceof SourceFiles.Text file)) {
      return Stream.empty();
    }
    return Stream.concat(
        FormulaScan.guess(file.text()).stream(),
        INCLUDE
            .matcher(file.text())
            .results()
            .flatMap(include -> Address.of(include.group(1), path).stream())
            .flatMap(included -> guess(included.path(), files, seen)));
  }

  private Converted convert(String page) {
    Map<String, Read> reads = new LinkedHashMap<>();
    Draft draft =
        Engines.CONVERTER.convert(
            page,
            path -> {
              SourceFiles.Result result = files.read(path);
              reads.put(path, Read.of(path, result));
              return result;
            });
    job.formulas.prepare(() -> draft.formulas().stream().map(Draft.PlacedFormula::formula));
    return keep(draft, List.copyOf(reads.values()));
  }

  private Converted keep(Draft draft, List<Read> reads) {
    Converted converted = Converted.of(draft, reads);
    job.cache.keep(keyOf(draft.page()), Made.of(converted));
    return converted;
  }

  private static Key keyOf(String page) {
    return Key.of("draft", page);
  }
}
