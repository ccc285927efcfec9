package eliminant.internal.site;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import eliminant.internal.fault.Spelling;
import eliminant.internal.render.view.Masthead;
import eliminant.internal.site.examples.Publisher;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code site-*} attributes in the header of {@code index.adoc}. */
final class Settings {
  static final String FRONT = "index.html";
  private static final List<String> NAMES =
      List.of("site-title", "site-url", "site-author", "site-pages");

  private final Job job;
  private final List<Converted> pages;
  private final @Nullable Converted front;

  Settings(List<Converted> pages, Job job) {
    this.job = job;
    this.pages = pages;
    this.front = pages.stream().filter(page -> page.path().equals(FRONT)).findFirst().orElse(null);
    pages.forEach(this::warnOfIdleAttributes);
  }

  private void warnOfIdleAttributes(Converted page) {
    for (String name : page.draft().attributes().keySet()) {
      Optional<String> meant =
          name.startsWith("site") ? Spelling.nearest(name, NAMES) : Optional.empty();
      if (meant.isPresent() && !meant.get().equals(name)) {
        job.report(
            Fault.warning(place(page, name, name), name + " is not a setting of the site")
                .withHint("did you mean " + meant.get() + "?"));
      } else if (meant.isPresent()
          && !page.draft().attributes().get(name).strip().equals(get(name))) {
        job.report(
            Fault.warning(place(page, name, name), name + " has no effect on this page")
                .withHint("set it in the header of index.adoc"));
      }
    }
  }

  /** The front page, then those that {@code site-pages} names, then the rest by path. */
  List<Converted> readingOrder() {
    Map<String, Converted> byName = new LinkedHashMap<>();
    pages.forEach(page -> byName.put(stem(page.path()), page));
    List<String> names = new ArrayList<>(List.of(stem(FRONT)));
    for (String word : get("site-pages").split(",", -1)) {
      String name = stem(word.strip());
      if (front != null && !name.isEmpty() && !byName.containsKey(name)) {
        job.report(
            Fault.error(place(front, "site-pages", word.strip()), "there is no page " + name)
                .withHint(
                    Spelling.nearest(name, byName.keySet())
                        .map(near -> "did you mean " + near + "?")
                        .orElse("site-pages lists the paths of pages, with commas between")));
      }
      names.add(name);
    }
    names.addAll(byName.keySet());
    return names.stream().distinct().filter(byName::containsKey).map(byName::get).toList();
  }

  private static String stem(String path) {
    return path.replaceFirst("\\.(adoc|html)$", "");
  }

  Publisher publisher(Edition edition, boolean hasExamples) {
    List<Masthead.Link> links = new ArrayList<>();
    if (front == null) {
      links.add(new Masthead.Link(FRONT, "Contents"));
    }
    edition.pages().forEach(page -> links.add(new Masthead.Link(page.path(), edition.name(page))));
    if (hasExamples) {
      links.add(new Masthead.Link(ExamplePages.FOLDER + FRONT, "Examples"));
    }
    String title = get("site-title");
    title = title.isEmpty() ? edition.title(edition.pages().get(0)) : title;
    return new Publisher(new Masthead(title, url(), links), get("site-author"));
  }

  private String url() {
    String url = get("site-url");
    if (front == null || url.isEmpty()) {
      return "";
    }
    if (!isBase(url)) {
      job.report(
          Fault.error(place(front, "site-url", url), "site-url is not the address of a site")
              .withHint("write it whole, from https://, with no space, ? or #"));
      return "";
    }
    return url.endsWith("/") ? url : url + "/";
  }

  private static boolean isBase(String url) {
    try {
      var uri = new URI(url);
      return ("https".equalsIgnoreCase(uri.getScheme()) || "http".equalsIgnoreCase(uri.getScheme()))
          && uri.getAuthority() != null
          && uri.getQuery() == null
          && uri.getFragment() == null;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  private String get(String name) {
    return front == null ? "" : front.draft().attributes().getOrDefault(name, "").strip();
  }

  /** Where a word stands in the line that sets an attribute, in the page or a file it includes. */
  private static Place place(Converted page, String attribute, String word) {
    for (Converted.Read read : page.reads()) {
      List<String> lines = read.text() == null ? List.of() : read.text().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        if (lines.get(i).startsWith(":" + attribute + ":")) {
          int column = lines.get(i).lastIndexOf(word);
          return column < 0
              ? Place.of(read.path(), i + 1)
              : new Place(read.path(), i + 1, column + 1, word.length());
        }
      }
    }
    return Place.of(page.draft().page());
  }
}
