package eliminant.internal.site.stages;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The {@code bibtex-*} attributes of a page: its own, or else those of its list of references, or
 * else those of the front page.
 */
record BibliographySettings(Document page, Document front) {
  /** The value of one of them, the page that sets it, and where. */
  record Setting(String value, Document page, Place place) {
    /** The file that it names, from the folder of its page or else from the source folder. */
    Optional<Found> read(SourceFiles files, Consumer<Fault> report) {
      String name = value.replace('\\', '/');
      for (String from : List.of(page.source(), "")) {
        String path = Href.isRelative(name) ? Href.resolve(from, name).orElse(null) : null;
        SourceFiles.Result result = path == null ? null : files.read(path);
        if (path != null && result instanceof SourceFiles.Text text) {
          return Optional.of(new Found(path, text.text()));
        } else if (result instanceof SourceFiles.Refused refused) {
          report.accept(cannot(refused.reason()).withHint(refused.hint()));
          return Optional.empty();
        } else if (result instanceof SourceFiles.Undecodable) {
          return Optional.empty();
        }
      }
      report.accept(
          cannot("there is no such file in the source folder")
              .withHint("the path is relative to the page that sets it"));
      return Optional.empty();
    }

    private Fault cannot(String reason) {
      return Fault.warning(place, "cannot read " + value + ": " + reason);
    }
  }

  /** A file, by its path in the source folder. */
  record Found(String path, String text) {}

  /** The first {@code bibliography::[]} of the page. */
  Optional<Node> list() {
    return page.root().all().stream().filter(n -> n.is(Block.Division.BIBLIOGRAPHY)).findFirst();
  }

  Optional<Setting> get(String name) {
    return of(page, name).or(() -> ofList(name)).or(() -> of(front, name));
  }

  private Optional<Setting> ofList(String name) {
    return list()
        .map(n -> new Setting(n.attributes().others().getOrDefault(name, ""), page, n.place()))
        .filter(setting -> !setting.value().isEmpty());
  }

  /** The file that is named; or else the only one in the page's folder, or in the whole site. */
  Optional<Setting> file(Set<String> others, Place use) {
    List<String> all = others.stream().filter(path -> path.matches("(?i).*\\.bib")).toList();
    List<String> beside =
        all.stream().filter(path -> folder(path).equals(folder(page.source()))).toList();
    List<String> found = beside.isEmpty() ? all : beside;
    return get("bibtex-file")
        .or(
            () ->
                found.size() != 1
                    ? Optional.empty()
                    : Optional.of(
                        new Setting(Href.rootOf(page.source()) + found.get(0), page, use)));
  }

  private static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static Optional<Setting> of(Document page, String name) {
    String value = page.attribute(name).strip();
    return value.isEmpty()
        ? Optional.empty()
        : Optional.of(new Setting(value, page, page.placeOf(name, value)));
  }
}
