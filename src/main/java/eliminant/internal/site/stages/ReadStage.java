package eliminant.internal.site.stages;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.read.Revision;
import eliminant.internal.page.read.scan.FormulaScan;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.page.read.source.SourceFiles.Text;
import eliminant.internal.site.cache.Key;
import eliminant.internal.site.examples.Records;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The first stage: pages to documents, by Asciidoctor only where nothing cheaper gives the same.
 */
record ReadStage(SourceFiles files, Map<String, String> attributes, BuildTools tools) {
  /** It starts KaTeX for the results of blocks, with signs that most of them have. */
  private static final Formula RESULT = Formula.inline("\\displaystyle x^{2} + x - 1 = (y)");

  /** What the reader is asked for. */
  private record Request(String page, Map<String, String> attributes) {}

  /** A document, with every answer that its reader was given. */
  private record Reading(Faulted<Document> document, List<Answer> answers) {}

  /** The text of a file, or why there was none. */
  private record Answer(String path, SourceFiles.Result result) {}

  /**
   * The documents of these pages, in the same order.
   *
   * @param ahead the same files, for threads that work ahead while Asciidoctor starts; they may
   *     read one that no page includes, so what they find wrong does not count
   */
  Faulted<List<Document>> run(List<String> pages, SourceFiles ahead, Records records) {
    Map<String, Faulted<Document>> documents = new HashMap<>();
    List<String> stale = new ArrayList<>();
    for (String page : pages) {
      recall(page).ifPresentOrElse(found -> documents.put(page, found), () -> stale.add(page));
    }
    if (!stale.isEmpty()) {
      tools.headStart().begin(() -> FormulaScan.scripts(stale, ahead), records);
      tools.formulas().prepare(() -> likely(stale, ahead, records));
    }
    for (int i = 0; i < stale.size(); i++) {
      tools.announce("converting " + stale.get(i), i, stale.size());
      documents.put(stale.get(i), read(stale.get(i)));
    }
    List<Fault> faults = new ArrayList<>();
    List<Document> all = pages.stream().map(documents::get).map(read -> read.take(faults)).toList();
    tools.headStart().end(all);
    return new Faulted<>(all, faults);
  }

  /**
   * With versions to audit, the worker has the longest way to go, so it gets the spare core first.
   */
  private Stream<Formula> likely(List<String> pages, SourceFiles ahead, Records records) {
    if (!records.byId().isEmpty()) {
      tools.headStart().await();
    }
    boolean computes = !FormulaScan.scripts(pages, ahead).isEmpty();
    return Stream.concat(
        FormulaScan.guess(pages, ahead), computes ? Stream.of(RESULT) : Stream.empty());
  }

  /** The last reading of the page if its files are as they were, or differ in one script alone. */
  private Optional<Faulted<Document>> recall(String page) {
    Reading last = tools.cache().find(keyOf(page), Reading.class).orElse(null);
    if (last == null) {
      return Optional.empty();
    }
    Faulted<Document> document = last.document();
    List<Answer> answers = new ArrayList<>();
    boolean revised = false;
    // In the reader's order, so that no file is read that the page no longer includes.
    for (Answer then : last.answers()) {
      SourceFiles.Result now = files.read(then.path());
      answers.add(new Answer(then.path(), now));
      if (!now.equals(then.result())) {
        Optional<Document> revision =
            document.faults().isEmpty()
                    && then.result() instanceof Text before
                    && now instanceof Text after
                ? Revision.of(document.value(), then.path(), before.text(), after.text())
                : Optional.empty();
        if (revision.isEmpty()) {
          return Optional.empty();
        }
        document = Faulted.of(revision.get());
        revised = true;
      }
    }
    if (revised) {
      tools.cache().keep(keyOf(page), new Reading(document, answers));
    }
    return Optional.of(document);
  }

  private Faulted<Document> read(String page) {
    Map<String, Answer> answers = new LinkedHashMap<>();
    SourceFiles recorded =
        path ->
            answers.computeIfAbsent(path, asked -> new Answer(asked, files.read(asked))).result();
    Faulted<Document> read = Engines.READER.read(page, recorded, attributes);
    List<Inline.Maths> formulas = read.value().root().all(Inline.Maths.class);
    tools.formulas().prepare(() -> formulas.stream().map(Inline.Maths::formula));
    tools.cache().keep(keyOf(page), new Reading(read, List.copyOf(answers.values())));
    return read;
  }

  private Key keyOf(String page) {
    return Key.of(new Request(page, attributes));
  }
}
