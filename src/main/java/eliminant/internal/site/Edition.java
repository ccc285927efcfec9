package eliminant.internal.site;

import eliminant.internal.render.asciidoc.Draft;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The drafts of a site with their blocks computed: all that one page can know of another. */
final class Edition {
  final Job job;
  final Blocks blocks;
  final Values values;

  private final Map<String, Converted> byPath = new LinkedHashMap<>();
  private final Set<Address> labelling = new HashSet<>();

  /** Computes the blocks of these pages, which are given in reading order. */
  Edition(List<Converted> pages, Job job) {
    this.job = job;
    this.blocks = Blocks.run(pages, job);
    this.values = new Values(job, blocks);
    pages.forEach(page -> byPath.put(page.path(), page));
  }

  List<Converted> pages() {
    return List.copyOf(byPath.values());
  }

  /** The page that is written at this path. */
  Optional<Converted> page(String path) {
    return Optional.ofNullable(byPath.get(path));
  }

  /** The short name of a page, in plain text. */
  String name(Converted page) {
    String name = page.draft().attributes().getOrDefault("nav-title", "");
    return name.isBlank() ? title(page) : name;
  }

  /** The title of a page in plain text; one that has none is called after its file. */
  String title(Converted page) {
    Draft.Phrase title = page.draft().title();
    if (title == null) {
      String path = page.path();
      return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    }
    String text = page.draft().plain(title, value -> values.of(value, page).text());
    return text.replaceAll("(?<!\\\\)\\$", "").replace("\\$", "$");
  }

  /** The words by which the target of a link names itself, fit for the page that links. */
  Optional<String> label(Draft.Link link, Converted reader) {
    Address target = Address.of(link.href(), reader.path()).orElse(null);
    Converted page = target == null ? null : byPath.get(target.path());
    // Two headings may each be named after the other.
    if (target == null || page == null || !labelling.add(target)) {
      return Optional.empty();
    }
    try {
      var filler = new PageFiller(page, this);
      return page.draft().label(target.id()).map(html -> filler.excerpt(html, reader));
    } finally {
      labelling.remove(target);
    }
  }
}
