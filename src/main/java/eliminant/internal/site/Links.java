package eliminant.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Spelling;
import eliminant.internal.render.asciidoc.Draft;
import eliminant.internal.site.output.Content;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** The last stage: each link that an editor wrote must lead to a file and an id of the output. */
final class Links {
  private final Edition edition;
  private final Map<String, Content> files;
  private final Map<String, Set<String>> draftIds = new HashMap<>();
  private final Map<String, Set<String>> finishedIds = new HashMap<>();

  Links(Edition edition) {
    this.edition = edition;
    this.files = edition.job.output.files();
    for (Converted page : edition.pages()) {
      Set<String> ids = new TreeSet<>();
      page.draft().ids().forEach(anchor -> ids.add(anchor.id()));
      draftIds.put(page.path(), ids);
    }
  }

  /** Reports the broken links, but for those into folders that are about to be made. */
  void check(Set<String> promised) {
    for (Converted page : edition.pages()) {
      page.draft()
          .links()
          .forEach(link -> fault(link, page, promised).ifPresent(edition.job::report));
    }
  }

  /** Whether the site has a target, given by its path from the root and perhaps an id. */
  boolean exists(String target) {
    int hash = target.lastIndexOf('#');
    return exists(new Address(target, ""))
        || (hash >= 0
            && exists(new Address(target.substring(0, hash), target.substring(hash + 1))));
  }

  private boolean exists(Address target) {
    Content file = files.get(target.path());
    if (file == null || target.id().isEmpty() || !target.path().endsWith(".html")) {
      return file != null;
    }
    // A draft knows the ids of its own text, which spares parsing the page for nearly every link.
    return draftIds.getOrDefault(target.path(), Set.of()).contains(target.id())
        || finishedIds.computeIfAbsent(target.path(), path -> ids(file)).contains(target.id());
  }

  private static Set<String> ids(Content html) {
    Set<String> ids = new TreeSet<>();
    try {
      for (Element element : Jsoup.parse(new String(html.bytes(), UTF_8)).select("[id], a[name]")) {
        ids.add(element.hasAttr("id") ? element.id() : element.attr("name"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ids;
  }

  private Optional<Fault> fault(Draft.Link link, Converted page, Set<String> promised) {
    Address target = Address.of(link.href(), page.path()).orElse(null);
    if (target == null) {
      return broken(link, link.href() + " leads outside the site", "write it relative to the page");
    }
    String folder = target.path().substring(0, target.path().lastIndexOf('/') + 1);
    if (exists(target) || promised.contains(folder) || isInFailedExample(target.path())) {
      return Optional.empty();
    }
    if (!files.containsKey(target.path())) {
      return broken(link, "the site has no " + target.path(), whyMissing(target.path()));
    }
    String where = target.path().equals(page.path()) ? "this page" : target.path();
    return broken(link, where + " has no id " + target.id(), whereIs(target, page));
  }

  /** Such a page is missing only because of a fault that is already reported. */
  private boolean isInFailedExample(String path) {
    int end = path.indexOf('/', ExamplePages.FOLDER.length());
    return path.startsWith(ExamplePages.FOLDER)
        && end > 0
        && edition.blocks.has(path.substring(ExamplePages.FOLDER.length(), end))
        && !files.containsKey(path.substring(0, end) + "/" + Settings.FRONT);
  }

  private String whyMissing(String path) {
    if (path.startsWith("_") || path.contains("/_")) {
      return "files and folders that start with _ are not published";
    } else if (path.endsWith(".adoc")) {
      return "link to a page with xref:, which turns .adoc into .html";
    } else if (files.containsKey(path + "/" + Settings.FRONT)) {
      return "did you mean " + path + "/" + Settings.FRONT + "?";
    }
    return Spelling.nearest(path, files.keySet())
        .map(near -> "did you mean " + near + "?")
        .orElse("an address is relative to the page, even in an included file");
  }

  private String whereIs(Address target, Converted reader) {
    for (Converted other : edition.pages()) {
      if (draftIds.getOrDefault(other.path(), Set.of()).contains(target.id())) {
        String page = reader.root() + other.draft().page();
        return "did you mean xref:" + page + "#" + target.id() + "[]?";
      }
    }
    return Spelling.nearest(target.id(), finishedIds.getOrDefault(target.path(), Set.of()))
        .map(near -> "did you mean " + near + "?")
        .orElse("put [#" + target.id() + "] on the line before the target");
  }

  private static Optional<Fault> broken(Draft.Link link, String why, String hint) {
    return Optional.of(Fault.error(link.place(), "broken link: " + why).withHint(hint));
  }
}
