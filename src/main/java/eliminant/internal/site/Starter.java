package eliminant.internal.site;

import eliminant.internal.render.asciidoc.SourceFiles;
import eliminant.internal.render.template.Resources;
import eliminant.internal.site.examples.Publisher;
import eliminant.internal.site.examples.Records;
import java.util.List;
import java.util.TreeMap;

/** The small site that {@code init} writes. */
public final class Starter {
  public static final List<String> PAGES = List.of("index.adoc", "text.adoc");

  private Starter() {}

  public static String text(String page) {
    return Resources.text("site/starter/" + page);
  }

  /** Builds it in the background and for nothing, so that a later build finds every stage warm. */
  public static void rehearse() {
    Engines.inBackground(
        () -> {
          var job = Job.unseen();
          SourceFiles files = page -> new SourceFiles.Text(text(page));
          List<Converted> drafts = Conversion.run(PAGES, files, files, job);
          var edition = new Edition(drafts, job);
          Publisher publisher = new Settings(drafts, job).publisher(edition, true);
          new Pages(edition, publisher.site()).render();
          new ExamplePages(edition, new Records(new TreeMap<>(), List.of()), publisher)
              .render(target -> false);
        });
  }
}
