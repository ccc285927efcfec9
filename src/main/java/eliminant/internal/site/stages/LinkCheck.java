package eliminant.internal.site.stages;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.NodeAddresses;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.read.StaticHtml;
import eliminant.internal.site.output.Content;
import eliminant.internal.site.source.Listing;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Each link that an editor wrote must lead to a file of the output, and to an id in it. */
final class LinkCheck {
  private final ResolvedSite site;
  private final Map<String, Content> files;
  private final Map<String, List<String>> ids;
  private final Set<String> withheld;
  private final Map<String, Set<String>> known = new HashMap<>();

  /**
   * Against these files.
   *
   * @param ids those of each HTML file that the tool wrote
   * @param withheld files that exist, but to which only text that is left out may link
   */
  LinkCheck(
      ResolvedSite site,
      Map<String, Content> files,
      Map<String, List<String>> ids,
      Set<String> withheld) {
    this.withheld = withheld;
    this.site = site;
    this.files = files;
    this.ids = ids;
  }

  /** The broken links, but for those into folders that are about to be made. */
  List<Fault> faults(Set<String> promised) {
    List<Fault> faults = new ArrayList<>();
    for (Document page : site.written()) {
      for (Node node : page.root().all()) {
        for (String href : NodeAddresses.of(node)) {
          boolean local = Href.isRelative(href) || (href.startsWith("/") && !href.startsWith("//"));
          if (local && !href.equals("#")) {
            fault(href, node.place(), page, promised).ifPresent(faults::add);
          }
        }
      }
    }
    return faults;
  }

  boolean exists(Address target) {
    return files.containsKey(target.path())
        && (target.id().isEmpty()
            || !target.path().endsWith(".html")
            || ids(target.path()).contains(target.id()));
  }

  /** The ids of an HTML file; one that the site only copies has to be read. */
  private Set<String> ids(String path) {
    return known.computeIfAbsent(
        path,
        html -> {
          try {
            return files.get(html) instanceof Content.Copied file
                ? StaticHtml.ids(new String(file.bytes(), UTF_8))
                : new TreeSet<>(ids.getOrDefault(html, List.of()));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private Optional<Fault> fault(String href, Place place, Document page, Set<String> promised) {
    Address target = Address.of(href, page.path()).orElse(null);
    if (target == null) {
      return broken(place, href + " leads outside the site", "write it relative to the page");
    }
    String folder = target.path().substring(0, target.path().lastIndexOf('/') + 1);
    if (exists(target)
        || withheld.contains(target.path())
        || promised.contains(folder)
        || isInFailedExample(target.path())) {
      return Optional.empty();
    }
    if (!files.containsKey(target.path())) {
      return broken(place, "the site has no " + target.path(), whyMissing(target.path()));
    }
    String where = target.path().equals(page.path()) ? "this page" : target.path();
    return broken(place, where + " has no id " + target.id(), whereIs(target, page));
  }

  /** Such a page is missing only because of a fault that is already reported. */
  private boolean isInFailedExample(String path) {
    int end = path.indexOf('/', SiteInfo.EXAMPLES.length());
    return path.startsWith(SiteInfo.EXAMPLES)
        && end > 0
        && site.exampleIds().contains(path.substring(SiteInfo.EXAMPLES.length(), end))
        && !files.containsKey(path.substring(0, end) + "/" + SiteInfo.FRONT);
  }

  private String whyMissing(String path) {
    if (Stream.of(path.split("/", -1)).anyMatch(Listing::isSetAside)) {
      return "files and folders that start with _ or . are published only if :site-files: names them";
    } else if (path.endsWith(".adoc")) {
      return "link to a page with xref:, which turns .adoc into .html";
    } else if (files.containsKey(path + "/" + SiteInfo.FRONT)) {
      return "did you mean " + path + "/" + SiteInfo.FRONT + "?";
    }
    return Spelling.hint(
        path,
        Stream.concat(files.keySet().stream(), withheld.stream()).toList(),
        "an address is relative to the page, even in an included file");
  }

  private String whereIs(Address target, Document reader) {
    for (Document other : site.written()) {
      if (other.targets().containsKey(target.id())) {
        String page = Href.rootOf(reader.path()) + other.source();
        return "did you mean xref:" + page + "#" + target.id() + "[]?";
      }
    }
    int stop = target.id().indexOf('.');
    if (stop > 0 && ids(target.path()).contains(target.id().substring(0, stop))) {
      return "in #%s, %s is read as a role; write id=\"%1$s\" to keep it"
          .formatted(target.id(), target.id().substring(stop));
    }
    return Spelling.hint(
        target.id(),
        ids(target.path()),
        "put [#" + target.id() + "] on the line before the target");
  }

  private static Optional<Fault> broken(Place place, String why, String hint) {
    return Optional.of(Fault.error(place, "broken link: " + why).withHint(hint));
  }
}
