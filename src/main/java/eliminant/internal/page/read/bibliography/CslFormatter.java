package eliminant.internal.page.read.bibliography;

import de.undercouch.citeproc.CSL;
import de.undercouch.citeproc.ItemDataProvider;
import de.undercouch.citeproc.csl.CSLCitation;
import de.undercouch.citeproc.csl.CSLCitationItem;
import de.undercouch.citeproc.csl.CSLCitationItemBuilder;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLLabel;
import de.undercouch.citeproc.output.Citation;
import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Entities;

/** Sets the citations that share one list of references, and that list. */
public final class CslFormatter {
  /** A year or a page that is looked for in what the processor prints. */
  private static final int PROBE = 7777;

  private static final String GAP = "(?:[,:\\s]|&nbsp;)+";

  /**
   * What is to be set.
   *
   * @param style the XML of a CSL style
   * @param stylePlace where it is named
   * @param order {@code appearance}, {@code alphabetical}, or empty for that of the style
   * @param works those of the list, in the order of their first citations
   * @param citations each of whose keys is that of one of the works
   */
  public record Request(
      String style,
      Place stylePlace,
      String lang,
      String order,
      List<BibEntry> works,
      List<Inline.Cite> citations) {}

  /** The words of each citation, and the references; each of those has its key for an id. */
  public record Result(List<List<Node>> citations, List<Node> references) {}

  private final Request request;
  private final String locale;
  private final List<Fault> faults = new ArrayList<>();
  private final CslMarkup markup;
  private final Map<String, CSLItemData> items = new LinkedHashMap<>();
  private final Map<String, IdentifyingFields> identifying = new HashMap<>();
  private final List<String> keys;
  private final CSL csl;

  private CslFormatter(Request request) throws IOException {
    this.request = request;
    this.locale = CslStyles.locale(request.lang());
    this.markup = new CslMarkup(number -> CslStyles.ordinal(number, locale));
    this.keys = request.works().stream().map(BibEntry::key).toList();
    for (BibEntry work : request.works()) {
      var fields = new CslItems(work, markup, faults::add);
      CSLItemData item = fields.item();
      identifying.put(work.key(), IdentifyingFields.of(fields, item));
      items.put(
          work.key(), new CSLItemDataBuilder(item).citationLabel(CslWorks.label(item)).build());
    }
    var provider =
        new ItemDataProvider() {
          @Override
          public CSLItemData retrieveItem(String key) {
            return item(key);
          }

          @Override
          public Collection<String> getIds() {
            return keys;
          }
        };
    this.csl = new CSL(provider, request.style(), locale);
  }

  /**
   * A style that cannot be used gives way to the default one. After an error, the result is empty.
   */
  public static Faulted<Result> format(Request request) {
    try {
      return new CslFormatter(request).format();
    } catch (IOException | RuntimeException | StackOverflowError e) {
      String message = "the references cannot be formatted in this style";
      List<String> details = List.of(String.valueOf(e.getMessage()));
      String plain = CslStyles.named(CslStyles.DEFAULT).orElseThrow();
      Place place = request.stylePlace();
      if (plain.equals(request.style())) {
        Fault fault = Fault.error(place, message).withDetails(details);
        return new Faulted<>(new Result(List.of(), List.of()), List.of(fault));
      }
      List<Fault> faults = new ArrayList<>();
      faults.add(
          Fault.warning(place, message + ", so " + CslStyles.DEFAULT + " is used")
              .withDetails(details));
      var again =
          new Request(
              plain, place, request.lang(), request.order(), request.works(), request.citations());
      return new Faulted<>(format(again).take(faults), faults);
    }
  }

  private CSLItemData item(String key) {
    return Objects.requireNonNull(items.get(key));
  }

  private Faulted<Result> format() {
    Map<String, String> authors = new LinkedHashMap<>();
    keys.forEach(key -> authors.put(key, beforeYear(key)));
    disambiguate();
    Map<String, Node> references = new LinkedHashMap<>();
    register().forEach(key -> references.put(key, reference(key)));
    List<List<Node>> citations = new ArrayList<>();
    for (Inline.Cite cite : request.citations()) {
      citations.add(
          switch (cite.form()) {
            case BRACKETED -> nodes(cite(cite.items(), cite.before()));
            case NARRATIVE ->
                nodes(
                    Entities.escape(cite.before() + " ")
                        + cite.items().stream()
                            .map(item -> narrate(item, authors.getOrDefault(item.key().id(), "")))
                            .collect(Collectors.joining("; ")));
            case FULL ->
                cite.items().stream()
                    .map(item -> Objects.requireNonNull(references.get(item.key().id())))
                    .flatMap(reference -> reference.without(Inline.Span.LABEL).stream())
                    .toList();
          });
    }
    return new Faulted<>(new Result(citations, List.copyOf(references.values())), faults);
  }

  private List<Node> nodes(String html) {
    return markup.nodes(html, request.works(), request.stylePlace());
  }

  private Node reference(String key) {
    Place place = request.works().get(keys.indexOf(key)).place();
    String html = String.join("", csl.makeBibliography(i -> i.getId().equals(key)).getEntries());
    Function<String, List<Node>> read = text -> markup.nodes(text, request.works(), place);
    List<Node> words =
        Objects.requireNonNull(identifying.get(key)).complete(read.apply(html), read, place);
    return new Node(Block.Division.REFERENCE, Attributes.NONE.withId(key), place, words);
  }

  /** Starts afresh with all the works, and returns their keys in the order of the list. */
  private List<String> register() {
    List<String> ordered = new ArrayList<>(keys);
    if (request.order().equals("alphabetical")) {
      Collator collator = Collator.getInstance(Locale.forLanguageTag(locale));
      ordered.sort(Comparator.comparing(key -> CslWorks.sortKey(item(key)), collator));
    }
    csl.reset();
    csl.setConvertLinks(true);
    csl.registerCitationItems(ordered, !request.order().isEmpty());
    return csl.getRegisteredItems().stream().map(CSLItemData::getId).toList();
  }

  /** Gives a, b, … to works whose citations read the same. */
  private void disambiguate() {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (String key : register()) {
      alike.computeIfAbsent(last(csl.makeCitation(key)), text -> new ArrayList<>()).add(key);
    }
    for (List<String> same : alike.values()) {
      for (int i = 0; same.size() > 1 && i < same.size(); i++) {
        CSLItemData item = item(same.get(i));
        String suffix = String.valueOf((char) ('a' + i % 26)).repeat(1 + i / 26);
        var suffixed = new CSLItemDataBuilder(item);
        items.put(
            item.getId(),
            request.style().contains("\"year-suffix\"")
                ? suffixed.yearSuffix(suffix).build()
                : suffixed.citationLabel(item.getCitationLabel() + suffix).build());
      }
    }
  }

  /** What a citation of a work prints between its bracket and its year; empty if it has no year. */
  private String beforeYear(String key) {
    CSLItemData item = item(key);
    items.put(key, new CSLItemDataBuilder(item).issued(PROBE).build());
    csl.reset();
    String html = last(csl.makeCitation(key));
    items.put(key, item);
    return html.matches("[(\\[].+" + PROBE + ".*")
        ? html.substring(1, html.indexOf("" + PROBE)).replaceFirst(GAP + "$", "")
        : "";
  }

  /** "Liouville (1847)" or "Liouville [1]". The processor cannot leave out an author. */
  private String narrate(Inline.Cite.Item item, String beforeYear) {
    String html = cite(List.of(item), "");
    if (!beforeYear.isEmpty() && html.contains(beforeYear)) {
      return beforeYear + " " + html.replaceFirst(Pattern.quote(beforeYear) + GAP, "");
    }
    String authors = Entities.escape(CslWorks.authors(item(item.key().id()), locale));
    return authors.isEmpty() ? html : authors + "&nbsp;" + html;
  }

  private String cite(List<Inline.Cite.Item> cited, String before) {
    List<CSLCitationItem> parts = new ArrayList<>();
    boolean locates = request.style().contains("variable=\"locator\"");
    for (Inline.Cite.Item item : cited) {
      String locator = markup.withFormulas(item.locator());
      var part =
          new CSLCitationItemBuilder(item.key().id())
              .prefix(CslMarkup.linkStart(keys.indexOf(item.key().id())));
      if (locates && !locator.isEmpty()) {
        part.label(CSLLabel.PAGE)
            .locator(
                isPages(locator)
                    ? locator.replaceAll("[-–]+", "-")
                    : PROBE + "" + (1000 + parts.size()));
      }
      String page = isPages(locator) ? "p.\u00A0" : "";
      parts.add(
          part.suffix(
                  (locates || locator.isEmpty() ? "" : ", " + page + locator) + CslMarkup.LINK_END)
              .build());
    }
    String html = last(csl.makeCitation(new CSLCitation(parts.toArray(CSLCitationItem[]::new))));
    for (int i = 0; i < cited.size(); i++) {
      // Words such as "Theorem 2" take the place of a page and of its label.
      html =
          html.replaceFirst(
              "(?:\\b\\p{L}{1,2}\\.(?:\\s|&nbsp;)*)?" + PROBE + (1000 + i),
              Matcher.quoteReplacement(
                  Entities.escape(markup.withFormulas(cited.get(i).locator()))));
    }
    int inside = html.startsWith("(") ? 1 : 0;
    return before.isEmpty()
        ? html
        : html.substring(0, inside) + Entities.escape(before) + " " + html.substring(inside);
  }

  private static boolean isPages(String locator) {
    return locator.matches("(?:\\d+|[ivxlc]+)(?:\\s*(?:,|[-–]+)\\s*(?:\\d+|[ivxlc]+))*");
  }

  private static String last(List<Citation> changed) {
    return changed.get(changed.size() - 1).getText();
  }
}
