package eliminant.internal.page.read.bibliography;

import de.undercouch.citeproc.bibtex.BibTeXConverter;
import de.undercouch.citeproc.bibtex.DateParser;
import de.undercouch.citeproc.csl.CSLDate;
import de.undercouch.citeproc.csl.CSLDateBuilder;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.csl.CSLType;
import eliminant.internal.support.fault.Fault;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jbibtex.Key;
import org.jspecify.annotations.Nullable;

/** Maps the fields of BibTeX and biblatex to the variables of CSL. */
record CslItems(BibEntry entry, CslMarkup markup, Consumer<Fault> report) {
  private static final Pattern ADDRESS = Pattern.compile("(?:\\\\url\\{)?(https?://[^\\s}]+)\\}?");
  private static final Pattern DAY = Pattern.compile("\\d{4}(?:-(?:0[1-9]|1[0-2])(?:-\\d\\d)?)?");

  private static final Pattern PREPRINT = Pattern.compile("arXiv: ?(\\S+)(?: \\[[^\\]]*\\])?");

  private static final List<String> ORDINALS =
      List.of(
          "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
              .split(" ", -1));

  static boolean isMonth(String word) {
    return DateParser.toMonth(word) > 0;
  }

  CSLItemData item() {
    CSLType type = type();
    boolean periodical = type == CSLType.ARTICLE_JOURNAL;
    Matcher published = ADDRESS.matcher(entry.field("howpublished"));
    String publisher = text("publisher", "school", "institution", "organization");
    String subtitle = text("subtitle");
    // The pages of a book are how many it has.
    String pages = type == CSLType.BOOK ? null : text("pages");
    if (entry.field("title", "author", "editor", "note", "url", "howpublished").isEmpty()) {
      report.accept(Fault.warning(entry.place(), "this entry has no author and no title"));
    }
    // Proceedings may fill a volume of a journal, which is then their series.
    String series =
        periodical || entry.field("booktitle").isEmpty()
            ? text("series")
            : text("series", "journal", "journaltitle");
    // The volume of a book in a series is its number in that series.
    boolean inSeries = !periodical && series != null;
    var item =
        new CSLItemDataBuilder()
            .id(entry.key())
            .type(type)
            .author(names("author"))
            .editor(names("editor"))
            .translator(names("translator"))
            .title(subtitle == null ? title() : title() + ": " + subtitle)
            .containerTitle(
                type == CSLType.BOOK
                    ? null
                    : periodical
                        ? text("journal", "journaltitle")
                        : text("booktitle", "journal", "journaltitle"))
            .collectionTitle(series)
            .collectionNumber(inSeries ? number("number", "volume") : null)
            .volume(inSeries && entry.field("number").isEmpty() ? null : number("volume"))
            .issue(periodical ? number("number", "issue") : null)
            .number(periodical ? null : CslMarkup.unranged(text("number")))
            .edition(edition())
            .chapterNumber(text("chapter"))
            .page(pages == null ? null : pages.replaceAll(" ?[-–—]+ ?", "-"))
            .publisher(publisher == null ? howPublished() : publisher)
            .publisherPlace(text("location", "address"))
            .genre(genre())
            .issued(date(entry.field("date", "year"), text("month")))
            .accessed(date(entry.field("urldate"), null))
            .language(language())
            .note(note())
            .ISBN(text("isbn"))
            .DOI(
                address(
                    entry.field("doi").replaceFirst("(?i)^(https?://(dx\\.)?doi.org/|doi:)", "")))
            .URL(address(published.matches() ? published.group(1) : url()));
    Preprint preprint = Preprint.of(entry).filter(Preprint::isArxiv).orElse(null);
    if (preprint != null && entry.field("url").isEmpty()) {
      item.URL(preprint.address());
    }
    if (preprint != null && type == CSLType.ARTICLE) {
      item.publisher("arXiv").number(preprint.id());
    }
    return item.build();
  }

  private String url() {
    return entry.field("eprint").contains("://")
        ? entry.field("url", "eprint")
        : entry.field("url");
  }

  /** Null if it is only an address. */
  @Nullable String howPublished() {
    return ADDRESS.matcher(entry.field("howpublished")).matches() ? null : text("howpublished");
  }

  /** A hyphen is the dash of a range only between numbers. */
  private @Nullable String number(String... fields) {
    String number = text(fields);
    return number == null || number.matches("[\\d\\s-]+") ? number : CslMarkup.unranged(number);
  }

  /** BibTeX asks for "Second", and adds the word for edition; a style does so only to a number. */
  private @Nullable String edition() {
    String edition = Objects.requireNonNullElse(text("edition"), "");
    String word =
        edition
            .toLowerCase(Locale.ROOT)
            .replaceFirst("(?:(?<=\\d)(?:st|nd|rd|th|\\.))?(?: ed(?:\\.|n\\.?|ition)?)?$", "");
    if (ORDINALS.contains(word)) {
      return String.valueOf(ORDINALS.indexOf(word) + 1);
    }
    return word.matches("\\d+")
        ? word
        : edition.matches("[A-Za-z]+ed") ? edition + " ed." : text("edition");
  }

  /** zbMATH ends many titles with a full stop, to which a style would add its own punctuation. */
  private @Nullable String title() {
    String title = text("title");
    return title == null ? null : title.replaceFirst("(?<=\\p{L}{4}|\\s[IVX]{1,4})\\.$", "");
  }

  /** Zotero repeats in the note the identifier of a preprint that its address already gives. */
  private @Nullable String note() {
    Matcher preprint = PREPRINT.matcher(entry.field("note"));
    return preprint.matches() && entry.field("url").contains(preprint.group(1))
        ? null
        : text("note");
  }

  private CSLType type() {
    return switch (entry.type()) {
      case "thesis" -> CSLType.THESIS;
      case "report" -> CSLType.REPORT;
      case "software" -> CSLType.SOFTWARE;
      case "collection", "mvbook" -> CSLType.BOOK;
      case "inreference" -> CSLType.CHAPTER;
      case "article" ->
          entry.field("journal", "journaltitle").isEmpty()
              ? CSLType.ARTICLE
              : CSLType.ARTICLE_JOURNAL;
      default -> new BibTeXConverter().toType(new Key(entry.type()));
    };
  }

  private @Nullable String genre() {
    return switch (entry.field("type").isEmpty() ? entry.type() : entry.field("type")) {
      case "phdthesis" -> "PhD thesis";
      case "mastersthesis", "mathesis" -> "Master’s thesis";
      default -> text("type");
    };
  }

  /** The code of its language, since styles capitalise English titles only. */
  private @Nullable String language() {
    String written = entry.field("langid", "language");
    return Arrays.stream(Locale.getISOLanguages())
        .filter(
            code ->
                written.matches("(?i)" + code + "(?:-.*)?")
                    || Locale.forLanguageTag(code)
                        .getDisplayLanguage(Locale.ENGLISH)
                        .equalsIgnoreCase(written))
        .findFirst()
        .orElse(null);
  }

  private @Nullable CSLDate date(String written, @Nullable String month) {
    String date = decode(written);
    if (DAY.matcher(date).matches() && date.length() > 4) {
      int[] parts = Arrays.stream(date.split("-", -1)).mapToInt(Integer::parseInt).toArray();
      return new CSLDateBuilder().dateParts(parts).build();
    }
    if (date.matches("\\d{4}(?:[-–/]\\d{4})?")) {
      return DateParser.toDateRange(date.replace('/', '-'), month);
    }
    return date.isEmpty() ? null : new CSLDateBuilder().literal(date).build();
  }

  private static @Nullable String address(String written) {
    String bare = CslMarkup.scrub(written).replaceAll("^\\\\url|\\\\(?=[_%&#~$])|[{}\\s]", "");
    return bare.isEmpty() ? null : bare;
  }

  private CSLName @Nullable [] names(String field) {
    return entry.field(field).isEmpty() ? null : BibNames.of(entry.field(field), this::decode);
  }

  @Nullable String text(String... fields) {
    String text = decode(entry.field(fields));
    return text.isEmpty() ? null : text;
  }

  private String decode(String tex) {
    return FieldDecoder.decode(
        tex,
        markup,
        command ->
            report.accept(
                Fault.warning(entry.place(), "this entry uses " + command + ", which is unknown")
                    .withHint("write the text itself, or a formula between dollars")));
  }
}
