package eliminant.internal.site;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.html.example.ExamplePaths;
import eliminant.internal.page.html.example.Summary;
import eliminant.internal.page.print.latex.Book;
import eliminant.internal.site.stages.ResolvedSite;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All that print takes from a site.
 *
 * @param files those of its sources that are no pages, by their paths
 */
public record Printable(Book book, Map<String, Path> files) {
  static Printable of(ResolvedSite site, List<Summary> examples, Map<String, Path> files) {
    Map<String, Book.Version> versions = new HashMap<>();
    for (Summary example : examples) {
      Summary.Version last = example.last();
      if (example.released() && last != null) {
        String folder = ExamplePaths.folder(example.id(), last.number());
        versions.put(example.id(), new Book.Version(last.number(), last.date(), folder));
      }
    }
    List<Document> listed = site.pages().stream().filter(Document::isListed).toList();
    return new Printable(
        new Book(site.info(), listed.isEmpty() ? site.pages() : listed, versions), files);
  }
}
