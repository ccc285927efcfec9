package eliminant.internal.page.read.scan;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Inline.Cite;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the macros of asciidoctor-bibtex. Until they are resolved, they hold their own text. */
public final class Cites {
  /** Text in which brackets are balanced, as those of a formula are. */
  private static final String BRACKETED =
      "(?:[^\\[\\]]{1,2000}+|\\[(?:[^\\[\\]]{1,2000}+|\\[[^\\[\\]]{0,2000}+\\]){0,50}+\\]){0,50}+";

  private static final Pattern FORMULA =
      Pattern.compile("(?:stem|latexmath):\\[(" + BRACKETED + ")\\]");
  private static final Pattern OTHER_MACRO = Pattern.compile("\\w:\\S*\\[");

  /** Any of the macros, whole. */
  static final String MACRO =
      "(?:cite|citenp|bibitem):(?:[^\\s:\\[\\]](?:[^:\\[\\]]|: ){0,200}+)?\\[(?!\\])"
          + BRACKETED
          + "\\]"
          + "|bibliography::[^\\s\\[]{0,200}\\[[^\\]\n]{0,200}\\]";

  private static final Pattern ITEM =
      Pattern.compile(
          "\\G\\s*([^\\s,;()]+)\\s*(?:\\(((?:[^()]|\\([^()]*\\))*+)\\))?\\s*(?:[,;]|\\z)");

  private Cites() {}

  /** A list of references, with the title and the attributes of the paragraph that it was. */
  public static Node list(Node macro, Node paragraph) {
    Attributes own = paragraph.attributes();
    List<Node> parts = new ArrayList<>(paragraph.without(Block.Division.BIBLIOGRAPHY));
    parts.addAll(macro.children());
    return macro
        .with(parts)
        .with(new Attributes(own.id(), own.roles(), own.lang(), macro.attributes().others()));
  }

  /** The placeholder of a match of {@link #MACRO}. */
  static Placeholder placeholder(Source source, int start, int end) {
    String written = source.text().substring(start, end);
    Place place = source.place(start, end);
    int colon = written.indexOf(':');
    int open = written.indexOf('[');
    List<Node> typed = List.of(Node.text(written, place));
    if (written.startsWith("bibliography")) {
      Attributes settings = Attributes.NONE.plus("bibtex-file", written.substring(colon + 2, open));
      for (String option : written.substring(open + 1, written.length() - 1).split(",", -1)) {
        String[] pair = (option.contains("=") ? option : "style=" + option).split("=", 2);
        String value = pair[1].replace('"', ' ').strip();
        settings = value.isEmpty() ? settings : settings.plus("bibtex-" + pair[0].strip(), value);
      }
      return new Placeholder.Finished(
          written, new Node(Block.Division.BIBLIOGRAPHY, settings, place, typed));
    }
    List<Cite.Item> items = new ArrayList<>();
    Matcher item = ITEM.matcher(source.text()).region(start + open + 1, end - 1);
    int done = 0;
    for (; item.find(); done = item.end()) {
      var key = new Reference(item.group(1), source.place(item.start(1), item.end(1)));
      String locator = Objects.requireNonNullElse(item.group(2), "");
      locator = FORMULA.matcher(locator).replaceAll("\\\\($1\\\\)");
      items.add(new Cite.Item(key, oneLine(locator)));
    }
    if (done < end - 1
        || items.stream().anyMatch(each -> OTHER_MACRO.matcher(each.locator()).find())) {
      return new Placeholder.Suspect(
          written,
          Fault.warning(place, "this citation cannot be read, so it is printed as written")
              .withHint("write cite:[key], cite:[key(12-14)] or cite:[key,other(Theorem 2)]"));
    }
    Cite.Form form =
        switch (written.substring(0, colon)) {
          case "citenp" -> Cite.Form.NARRATIVE;
          case "bibitem" -> Cite.Form.FULL;
          default -> Cite.Form.BRACKETED;
        };
    var cite = new Cite(items, form, oneLine(written.substring(colon + 1, open)));
    return new Placeholder.Finished(written, Node.of(cite, place, typed));
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
