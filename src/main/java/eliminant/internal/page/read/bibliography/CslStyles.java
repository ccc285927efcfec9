package eliminant.internal.page.read.bibliography;

import de.undercouch.citeproc.CSL;
import de.undercouch.citeproc.csl.internal.locale.LLocale;
import eliminant.internal.support.platform.Resources;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Finds CSL styles and locales. The processor is only ever given the text of a style, because it
 * would fetch one that is named by an address.
 */
public final class CslStyles {
  public static final String DEFAULT = "ieee";

  private static final Pattern NAME = Pattern.compile("(?:https?://.*/)?([a-z0-9-]+)");

  private CslStyles() {}

  /** The text of a style that comes with the tool, such as {@code apa}. */
  public static Optional<String> named(String name) {
    Matcher found = NAME.matcher(name);
    return found.matches() && CSL.supportsStyle(found.group(1))
        ? Optional.of(withYearSuffix(Resources.text(found.group(1) + ".csl")))
        : Optional.empty();
  }

  /** The style in a site's own file, well-formed and with no entities; empty if it holds none. */
  public static Optional<String> ofFile(String text) {
    Document xml = Jsoup.parse(text, Parser.xmlParser());
    xml.outputSettings().prettyPrint(false);
    Element parent = xml.selectFirst("link[rel=independent-parent]");
    return parent != null
        ? named(parent.attr("href"))
        : Optional.ofNullable(xml.selectFirst("style:has(citation)"))
            .map(Element::outerHtml)
            .map(CslStyles::withYearSuffix);
  }

  /** Many styles expect the a of 1847a to follow the year by itself, which the processor omits. */
  private static String withYearSuffix(String style) {
    if (!style.contains("disambiguate-add-year-suffix=\"true\"")
        || style.matches("(?s).*variable=\"(?:year-suffix|citation-label)\".*")) {
      return style;
    }
    Document xml = Jsoup.parse(style, Parser.xmlParser());
    xml.outputSettings().prettyPrint(false);
    for (Element date : xml.select("date[variable=issued]")) {
      if (date.attr("date-parts").equals("year")
          || (!date.hasAttr("form") && date.children().eachAttr("name").equals(List.of("year")))) {
        Element group = xml.createElement("group");
        for (String affix : List.of("prefix", "suffix")) {
          if (date.hasAttr(affix)) {
            group.attr(affix, date.attr(affix));
            date.removeAttr(affix);
          }
        }
        date.before(group);
        group.appendChild(date).appendElement("text").attr("variable", "year-suffix");
      }
    }
    return xml.outerHtml();
  }

  /** The locale of a language and country, or else of the language, or else English. */
  static String locale(String lang) {
    Locale locale = Locale.forLanguageTag(lang);
    String dialect = locale.getLanguage() + "-" + locale.getCountry();
    return CSL.class.getResource("/locales-" + dialect + ".xml") != null
        ? dialect
        : LLocale.PRIMARY_DIALECTS.getOrDefault(locale.getLanguage(), "en-US");
  }
}
