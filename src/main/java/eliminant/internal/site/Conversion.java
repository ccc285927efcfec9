package eliminant.internal.site;

import eliminant.internal.render.asciidoc.Draft;
import eliminant.internal.render.asciidoc.FormulaScan;
import eliminant.internal.render.asciidoc.Revision;
import eliminant.internal.render.asciidoc.SourceFiles;
import eliminant.internal.site.Converted.Read;
import eliminant.internal.site.cache.Key;
import eliminant.internal.site.cache.Made;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The first stage: pages to drafts, by Asciidoctor only where nothing cheaper gives the same. */
final class Conversion {
  private final Job job;
  private final SourceFiles files;

  private Conversion(Job job, SourceFiles files) {
    this.job = job;
    this.files = files;
  }

  /** The drafts of these pages, in the same order. */
  static List<Converted> run(List<String> pages, SourceFiles files, Job job) {
    var conversion = new Conversion(job, files);
    Map<String, Converted> drafts = new LinkedHashMap<>();
    List<String> stale = new ArrayList<>();
    for (String page : pages) {
      conversion.recall(page).ifPresentOrElse(d -> drafts.put(page, d), () -> stale.add(page));
    }
    conversion.guessFormulas(stale);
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

  /** Typesets on another core while Asciidoctor starts. */
  private void guessFormulas(List<String> pages) {
    List<String> texts = new ArrayList<>();
    for (String page : pages) {
      if (files.read(page) instanceof SourceFiles.Text found) {
        texts.add(found.text());
      }
    }
    if (!texts.isEmpty()) {
      Engines.inBackground(
          () -> texts.forEach(text -> FormulaScan.guess(text).forEach(job.formulas::typeset)));
    }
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
    Engines.inBackground(() -> draft.formulas().forEach(f -> job.formulas.typeset(f.formula())));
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
