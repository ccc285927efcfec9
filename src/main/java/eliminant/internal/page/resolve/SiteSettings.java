package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.Spelling;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code site-*} attributes, from the header of {@code index.adoc} or the command line. */
public final class SiteSettings {
  private static final List<String> NAMES =
      List.of(
          "site-title",
          "site-short-title",
          "site-url",
          "site-author",
          "site-pages",
          "site-interactive",
          "site-macros",
          "site-files",
          "site-stylesheet");

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private SiteSettings() {}

  /** The page that holds the settings. Without one, those of the command line stand alone. */
  public static Document front(List<Document> pages, Map<String, String> given) {
    return pages.stream().filter(SiteSettings::isFront).findFirst().orElse(Document.of("", given));
  }

  private static boolean isFront(Document page) {
    return page.path().equals(SiteInfo.FRONT);
  }

  /** Whether the pages are to run the engine in the reader's browser, as they do by default. */
  public static Faulted<Boolean> isInteractive(List<Document> pages, Map<String, String> given) {
    Document front = front(pages, given);
    String value = get(front, "site-interactive");
    if (List.of("", "true", "false").contains(value)) {
      return Faulted.of(!value.equals("false"));
    }
    Place place = front.placeOf("site-interactive", value);
    return new Faulted<>(
        false, List.of(Fault.error(place, "site-interactive must be true or false")));
  }

  /** The front page, then those that {@code site-pages} names, then the rest by their paths. */
  public static Faulted<List<Document>> readingOrder(
      List<Document> pages, Map<String, String> given) {
    Document front = front(pages, given);
    List<Fault> faults = new ArrayList<>();
    Map<String, Document> byName = new LinkedHashMap<>();
    for (Document page :
        pages.stream().sorted(Comparator.comparing(one -> sortKey(one.path()))).toList()) {
      Document twin = byName.put(stem(page.path()), page);
      if (twin != null) {
        faults.add(
            Fault.error(Place.of(page.source()), twin.source() + " is also " + page.path())
                .withHint("rename one of them"));
      }
    }
    List<String> names = new ArrayList<>(List.of(stem(SiteInfo.FRONT)));
    for (String word : get(front, "site-pages").split(",", -1)) {
      String name = stem(word.strip());
      String folder = name.endsWith("/") ? name : name + "/";
      List<String> within = byName.keySet().stream().filter(n -> n.startsWith(folder)).toList();
      if (!name.isEmpty() && !byName.containsKey(name) && within.isEmpty()) {
        String hint = "site-pages lists the paths of pages or folders, separated by commas";
        faults.add(
            Fault.error(front.placeOf("site-pages", word.strip()), "there is no page " + name)
                .withHint(Spelling.hint(name, byName.keySet(), hint)));
      }
      names.addAll(byName.containsKey(name) ? List.of(name) : within);
    }
    names.addAll(byName.keySet());
    names.retainAll(byName.keySet());
    return new Faulted<>(
        names.stream()
            .distinct()
            .map(byName::get)
            .sorted(Comparator.comparing(page -> !page.isListed()))
            .toList(),
        faults);
  }

  /** A folder starts with its index, and lecture-2 comes before lecture-10. */
  private static String sortKey(String path) {
    return NUMBER
        .matcher(stem(path).replaceFirst("/index$", "/").replace('/', '\0'))
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }

  private static String stem(String path) {
    return path.replaceFirst("\\.(adoc|html)$", "");
  }

  private static void warnOfUnusedSettings(Document page, Document front, List<Fault> faults) {
    for (String name : page.attributes().keySet()) {
      Optional<String> meant =
          name.startsWith("site") ? Spelling.nearest(name, NAMES) : Optional.empty();
      if (meant.isPresent() && !meant.get().equals(name)) {
        faults.add(
            Fault.warning(page.placeOf(name, name), name + " is not a setting of the site")
                .withHint("did you mean " + meant.get() + "?"));
      } else if (meant.isPresent()
          && page.attributeLines().containsKey(name)
          && !get(page, name).equals(get(front, name))) {
        faults.add(
            Fault.warning(page.placeOf(name, name), name + " has no effect on this page")
                .withHint("set it in the header of index.adoc"));
      }
    }
  }

  /** What these resolved pages, which are in reading order, show about their site. */
  public static Faulted<SiteInfo> info(
      List<Document> pages, Map<String, String> given, boolean hasExamples) {
    Document front = front(pages, given);
    List<Fault> faults = new ArrayList<>();
    pages.forEach(page -> warnOfUnusedSettings(page, front, faults));
    List<SiteInfo.Page> navigation = new ArrayList<>();
    if (!isFront(pages.get(0))) {
      navigation.add(new SiteInfo.Page(SiteInfo.FRONT, ContentsPage.TITLE));
    }
    pages.stream()
        .filter(Document::isListed)
        .forEach(page -> navigation.add(new SiteInfo.Page(page.path(), page.name())));
    if (hasExamples) {
      navigation.add(new SiteInfo.Page(SiteInfo.EXAMPLES + SiteInfo.FRONT, "Examples"));
    }
    // Semicolons separate the names, as in the author line of AsciiDoc.
    List<String> authors =
        Stream.of(get(front, "site-author").split(";", -1))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    String title = get(front, "site-title");
    title = title.isEmpty() ? pages.get(0).title() : title;
    String shortTitle = get(front, "site-short-title");
    String url = url(front, faults);
    return new Faulted<>(
        new SiteInfo(
            title,
            shortTitle.isEmpty() ? title : shortTitle,
            url,
            authors,
            navigation,
            false,
            List.of()),
        faults);
  }

  private static String url(Document front, List<Fault> faults) {
    String url = get(front, "site-url");
    if (!url.isEmpty() && !isBase(url)) {
      faults.add(
          Fault.error(front.placeOf("site-url", url), "site-url is not the address of a site")
              .withHint("write the full address, starting with https://, with no space, ? or #"));
      return "";
    }
    return url.isEmpty() || url.endsWith("/") ? url : url + "/";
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

  private static String get(Document page, String name) {
    return page.attribute(name).strip();
  }
}
