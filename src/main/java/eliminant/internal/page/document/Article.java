package eliminant.internal.page.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The article that a page is an edition of, from its {@code article-*} attributes.
 *
 * @param unconfirmed whether the journal, volume, year and pages are a guess
 */
public record Article(
    String title,
    String author,
    String lang,
    String journal,
    String series,
    String volume,
    String year,
    String pages,
    String source,
    boolean unconfirmed) {
  /** A {@code meta} element for reference managers. */
  public record Tag(String name, String content) {}

  private static final Pattern DASH = Pattern.compile("\\s*[-–—]+\\s*");
  private static final Pattern WEB = Pattern.compile("https?://\\S+", Pattern.CASE_INSENSITIVE);

  /** Null for a page that names no article. */
  public static @Nullable Article of(Map<String, String> attributes) {
    if (!attributes.containsKey("article-title")) {
      return null;
    }
    return new Article(
        attributes.getOrDefault("article-title", ""),
        attributes.getOrDefault("article-author", ""),
        attributes.getOrDefault("original-lang", ""),
        attributes.getOrDefault("article-journal", ""),
        attributes.getOrDefault("article-series", ""),
        attributes.getOrDefault("article-volume", ""),
        attributes.getOrDefault("article-year", ""),
        attributes.getOrDefault("article-pages", ""),
        attributes.getOrDefault("article-source", ""),
        attributes.containsKey("article-unconfirmed"));
  }

  /** What follows the journal: "2e série, 18 (1879), 289–295". */
  public String place() {
    return joined(issue(), pages);
  }

  /** The same without the pages. */
  public String issue() {
    return joined(
        series, volume.isEmpty() || year.isEmpty() ? volume + year : volume + " (" + year + ")");
  }

  private static String joined(String first, String second) {
    return first + (first.isEmpty() || second.isEmpty() ? "" : ", ") + second;
  }

  String firstPage() {
    return DASH.split(pages.strip(), -1)[0];
  }

  String lastPage() {
    String[] ends = DASH.split(pages.strip(), -1);
    return ends[ends.length - 1];
  }

  public boolean published() {
    return !journal.isEmpty() || !place().isEmpty();
  }

  /** Whether the source is an address to link to, rather than words. */
  public boolean linked() {
    return WEB.matcher(source).matches();
  }

  /** Only what is known: a reference manager cannot mark a value as uncertain. */
  public List<Tag> tags() {
    List<Tag> tags = new ArrayList<>();
    tags.add(new Tag("citation_title", title));
    for (String name : author.split(";", -1)) {
      tags.add(new Tag("citation_author", name.strip()));
    }
    tags.add(new Tag("citation_language", lang));
    if (!unconfirmed) {
      tags.add(new Tag("citation_journal_title", journal));
      tags.add(new Tag("citation_series_title", series));
      tags.add(new Tag("citation_volume", volume));
      tags.add(new Tag("citation_publication_date", year));
      tags.add(new Tag("citation_firstpage", firstPage()));
      tags.add(new Tag("citation_lastpage", lastPage()));
    }
    return tags.stream().filter(tag -> !tag.content().isEmpty()).toList();
  }
}
