package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Article;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.support.template.Template;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the frame around the body of a page. */
public final class Frame {
  private static final Template PAGE = Template.load("theme/templates/page");

  /** A page with fewer sections than this has no table of contents. */
  private static final int FEWEST_SECTIONS = 2;

  private static final int DEEPEST_SECTION = 2;

  /**
   * One page, without its frame.
   *
   * @param path where it is written, from the root of the site: {@code notes/first.html}
   * @param titleHtml which the frame sets as the one {@code h1}
   * @param title the same in plain text
   * @param attributes those of the page's header, as plain text: {@code lang}, {@code description},
   *     {@code toclevels}, {@code original-lang} and {@code article-*} are read
   * @param headings the sections, in order, for the table of contents
   * @param headHtml more for the {@code head}, such as a style sheet; empty for none
   */
  public record Content(
      String path,
      String titleHtml,
      String title,
      Map<String, String> attributes,
      List<Heading> headings,
      String bodyHtml,
      String headHtml) {}

  /** The heading of a section; {@code ==} has level 1. */
  public record Heading(int level, String id, String html) {}

  private record Neighbours(Navigation.@Nullable Entry previous, Navigation.@Nullable Entry next) {}

  private record Model(
      Content page,
      String root,
      String lang,
      String title,
      String description,
      String canonical,
      String base,
      SiteInfo site,
      Navigation navigation,
      String bylineHtml,
      @Nullable Article article,
      @Nullable Switches switches,
      List<Heading> contents,
      @Nullable Neighbours neighbours) {}

  private Frame() {}

  /** The ids of a page's frame and of its headings. */
  public static List<String> ids(List<Heading> headings) {
    return Stream.concat(Stream.of("page:text"), headings.stream().map(Heading::id)).toList();
  }

  /** The whole HTML document of a page that has no switches. */
  public static String render(Content page, SiteInfo site) {
    return render(page, "", null, site);
  }

  static String render(
      Content page, String bylineHtml, @Nullable Switches switches, SiteInfo site) {
    // The site's title is the link to its front page.
    List<SiteInfo.Page> listed = site.navigation().stream().skip(1).toList();
    boolean notFound = page.path().equals(SiteInfo.NOT_FOUND);
    var model =
        new Model(
            page,
            Href.rootOf(page.path()),
            page.attributes().getOrDefault("lang", "en"),
            title(page, site),
            page.attributes().getOrDefault("description", ""),
            notFound ? "" : site.address(page.path()),
            notFound ? base(site) : "",
            site,
            Navigation.of(listed, page.path()),
            bylineHtml,
            Article.of(page.attributes()),
            switches,
            contents(page),
            neighbours(page, site));
    return PAGE.render(model) + "\n";
  }

  /** Where that page lies on its host, which its links need, since it is shown at any address. */
  private static String base(SiteInfo site) {
    return site.url().isEmpty()
        ? "/" + SiteInfo.NOT_FOUND
        : URI.create(site.url() + SiteInfo.NOT_FOUND).getRawPath();
  }

  private static String title(Content page, SiteInfo site) {
    return Stream.of(page.title(), site.title())
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(" · "));
  }

  private static List<Heading> contents(Content page) {
    String levels = page.attributes().getOrDefault("toclevels", "").strip();
    int deepest = levels.matches("\\d") ? Integer.parseInt(levels) : DEEPEST_SECTION;
    List<Heading> listed =
        page.headings().stream().filter(heading -> heading.level() <= deepest).toList();
    return listed.size() < FEWEST_SECTIONS ? List.of() : listed;
  }

  private static @Nullable Neighbours neighbours(Content page, SiteInfo site) {
    List<Navigation.Entry> links =
        site.navigation().stream()
            .filter(to -> !to.path().equals(SiteInfo.BOOK))
            .map(to -> Navigation.link(to, page.path()))
            .toList();
    for (int i = 0; i < links.size() && links.size() > 1; i++) {
      if (links.get(i).current()) {
        return new Neighbours(
            i > 0 ? links.get(i - 1) : null, i + 1 < links.size() ? links.get(i + 1) : null);
      }
    }
    return null;
  }
}
