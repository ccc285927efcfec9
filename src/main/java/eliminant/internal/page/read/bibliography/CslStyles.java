package eliminant.internal.page.read.bibliography;

import de.undercouch.citeproc.CSL;
import de.undercouch.citeproc.csl.internal.locale.LLocale;
import eliminant.internal.support.platform.Resources;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
        ? Optional.of(adapted(Resources.text(found.group(1) + ".csl")))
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
            .map(CslStyles::adapted);
  }

  /** The style, rewritten where the processor does not follow the specification. */
  private static String adapted(String style) {
    Document xml = Jsoup.parse(style, Parser.xmlParser());
    xml.outputSettings().prettyPrint(false);
    // It prints every number in digits alone.
    xml.select("number[form$=ordinal]")
        .forEach(number -> number.attr("suffix", CslMarkup.ORDINAL + number.attr("suffix")));
    // It gives a substitute the label of the names that it stands for, unless it is in a group.
    for (Element names : xml.select("substitute > names:has(*)")) {
      Element group = xml.createElement("group");
      names.before(group);
      group.appendChild(names);
    }
    if (style.contains("disambiguate-add-year-suffix=\"true\"")
        && xml.selectFirst("[variable=year-suffix], [variable=citation-label]") == null) {
      addYearSuffix(xml);
    }
    return xml.outerHtml();
  }

  /** Many styles expect the a of 1847a to follow the year by itself, which the processor omits. */
  private static void addYearSuffix(Document xml) {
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
  }

  /** Such as "2nd", by the terms of a locale. */
  static String ordinal(int number, String locale) {
    Document terms = Jsoup.parse(Resources.text("locales-" + locale + ".xml"), Parser.xmlParser());
    String term = "term[name=ordinal-%02d]";
    return number
        + Stream.of(
                term.formatted(number),
                term.formatted(number % 100) + ":not([match=whole-number])",
                term.formatted(number % 10) + ":not([match^=whole], [match^=last-two])",
                "term[name=ordinal]")
            .flatMap(query -> terms.select(query).stream())
            .findFirst()
            .map(Element::text)
            .orElse("");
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
