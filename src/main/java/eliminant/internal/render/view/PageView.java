package eliminant.internal.render.view;

import eliminant.internal.render.template.Href;
import eliminant.internal.render.template.Template;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the frame around the body of a page. */
public final class PageView {
  private static final Template PAGE = Template.load("theme/templates/page");
  private static final String HOME = "index.html";

  /** A page with fewer sections than this has no table of contents. */
  private static final int FEWEST_SECTIONS = 2;

  private static final int DEEPEST_SECTION = 2;

  private record Link(String href, String name, boolean current) {}

  /** The names of the two languages of a page that has a translation. */
  private record Languages(String original, String translation) {}

  private record Switches(@Nullable Languages languages, boolean notes, boolean examples) {}

  private record Neighbours(@Nullable Link previous, @Nullable Link next) {}

  private record Model(
      Page page,
      String root,
      String lang,
      String title,
      String description,
      String canonical,
      String site,
      String home,
      List<Link> navigation,
      @Nullable Article article,
      @Nullable Switches switches,
      List<Page.Heading> contents,
      @Nullable Neighbours neighbours) {}

  private PageView() {}

  /** The whole HTML document. */
  public static String render(Page page, Masthead site) {
    String root = Page.rootOf(page.path());
    List<Link> links =
        site.pages().stream()
            .map(
                to -> new Link(root + Href.of(to.path()), to.name(), to.path().equals(page.path())))
            .toList();
    boolean hasHome = !links.isEmpty() && site.pages().get(0).path().equals(HOME);
    Model model =
        new Model(
            page,
            root,
            page.attributes().getOrDefault("lang", "en"),
            title(page, site),
            page.attributes().getOrDefault("description", ""),
            site.url().isEmpty() ? "" : site.url().replaceFirst("/*$", "/") + Href.of(page.path()),
            site.title(),
            hasHome ? root + HOME : "",
            links.subList(hasHome ? 1 : 0, links.size()),
            Article.of(page.attributes()),
            switches(page),
            contents(page),
            neighbours(links));
    return PAGE.render(model) + "\n";
  }

  private static String title(Page page, Masthead site) {
    return Stream.of(PlainText.of(page.titleHtml()), site.title())
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(" · "));
  }

  private static List<Page.Heading> contents(Page page) {
    List<Page.Heading> listed =
        page.headings().stream().filter(heading -> heading.level() <= DEEPEST_SECTION).toList();
    return listed.size() < FEWEST_SECTIONS ? List.of() : listed;
  }

  /** The switches for reading straight through are offered only where there is an author's text. */
  private static @Nullable Switches switches(Page page) {
    String body = page.bodyHtml();
    if (!body.contains("<section class=\"passage")) {
      return null;
    }
    Languages languages =
        new Languages(
            language(page.attributes().getOrDefault("original-lang", ""), "Original"),
            language(page.attributes().getOrDefault("lang", "en"), "Translation"));
    boolean translated = body.contains("<div class=\"translation\"");
    boolean notes =
        body.contains("<div class=\"note\"") || body.contains("<div class=\"intervention ");
    boolean examples = body.contains("<div class=\"example\"");
    return translated || notes || examples
        ? new Switches(translated ? languages : null, notes, examples)
        : null;
  }

  private static String language(String tag, String otherwise) {
    Locale locale = Locale.forLanguageTag(tag);
    String name = locale.getDisplayLanguage(Locale.ENGLISH);
    return name.equals(locale.getLanguage()) ? otherwise : name;
  }

  private static @Nullable Neighbours neighbours(List<Link> links) {
    for (int i = 0; i < links.size() && links.size() > 1; i++) {
      if (links.get(i).current()) {
        return new Neighbours(
            i > 0 ? links.get(i - 1) : null, i + 1 < links.size() ? links.get(i + 1) : null);
      }
    }
    return null;
  }
}
