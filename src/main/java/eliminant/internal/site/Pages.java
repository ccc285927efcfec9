package eliminant.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.render.asciidoc.Draft;
import eliminant.internal.render.template.Href;
import eliminant.internal.render.template.Template;
import eliminant.internal.render.view.Masthead;
import eliminant.internal.render.view.Page;
import eliminant.internal.render.view.PageIndex;
import eliminant.internal.render.view.PageView;
import eliminant.internal.site.cache.Key;
import eliminant.internal.site.cache.Made;
import eliminant.internal.site.output.Content;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The third stage: drafts to finished pages. */
final class Pages {
  private final Edition edition;
  private final Masthead masthead;
  private final Key frame;
  private int drawn;

  Pages(Edition edition, Masthead masthead) {
    this.edition = edition;
    this.masthead = masthead;
    this.frame = Key.of(masthead);
  }

  /** Adds every page to the output, and returns what the search needs of each. */
  List<PageIndex> render() {
    Job job = edition.job;
    List<Converted> pages = edition.pages();
    List<PageIndex> indexes = new ArrayList<>();
    for (Converted page : pages) {
      Made<PageIndex> made =
          job.cache.obtain(
              key(page),
              PageIndex.class,
              () -> {
                job.announce("typesetting " + page.draft().page(), indexes.size(), pages.size());
                return draw(page);
              });
      indexes.add(job.take(made));
    }
    return indexes;
  }

  /** How many pages the cache did not have. */
  int drawn() {
    return drawn;
  }

  /** The key of the draft, of the frame, and of all that the slots take from elsewhere. */
  private Key key(Converted page) {
    Draft draft = page.draft();
    var filler = new PageFiller(page, edition);
    List<@Nullable Object> parts = new ArrayList<>(List.of("page", page.key(), frame));
    for (Draft.Block block : draft.blocks()) {
      parts.add(edition.blocks.result(block).map(Computed::key).orElse(null));
    }
    draft.values().forEach(value -> parts.add(filler.value(value)));
    for (Draft.Link link : draft.links()) {
      parts.add(link.href().startsWith("#") ? "" : filler.label(link));
    }
    for (Draft.Intervention entry : draft.apparatus()) {
      parts.add(entry.proof() == null ? "" : filler.address(entry.proof()));
    }
    parts.add(draft.listsApparatus() ? filler.apparatusTexts() : null);
    return Key.of(parts.toArray());
  }

  private Made<PageIndex> draw(Converted source) {
    drawn++;
    Draft draft = source.draft();
    var filler = new PageFiller(source, edition);
    // Each formula, even one in the title of a block that failed, so that one run finds all faults.
    draft.formulas().forEach(filler::formula);
    String body = filler.fill(draft.body());
    var page =
        new Page(
            source.path(),
            draft.title() == null
                ? Template.escape(edition.title(source))
                : filler.fill(draft.title()),
            draft.attributes(),
            headings(draft, filler, body),
            body,
            "");
    filler.files().put(page.path(), PageView.render(page, masthead).getBytes(UTF_8));
    return new Made<>(PageIndex.of(page), filler.files(), filler.faults());
  }

  /** The page's own headings and those of its list of the apparatus, as they stand in the body. */
  private static List<Page.Heading> headings(Draft draft, PageFiller filler, String body) {
    List<Page.Heading> headings = new ArrayList<>();
    for (var own : draft.headings()) {
      headings.add(new Page.Heading(own.level(), own.id(), filler.fill(own.title())));
    }
    if (draft.listsApparatus()) {
      filler.apparatusTexts().forEach(text -> headings.add(text.heading()));
      headings.sort(Comparator.comparingInt(h -> body.indexOf(" id=\"" + h.id() + "\"")));
    }
    return headings;
  }

  /** Adds a list of the pages as the front page, for a site that has none. */
  void renderContents() {
    List<Map<String, String>> links =
        edition.pages().stream()
            .map(page -> Map.of("href", Href.of(page.path()), "title", edition.title(page)))
            .toList();
    String body = Template.load("site/contents").render(Map.of("pages", links));
    var page = new Page(Settings.FRONT, "Contents", Map.of("lang", "en"), List.of(), body, "");
    edition.job.output.add(
        page.path(), new Content.Generated(PageView.render(page, masthead).getBytes(UTF_8)));
  }
}
