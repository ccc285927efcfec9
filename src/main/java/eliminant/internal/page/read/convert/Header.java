package eliminant.internal.page.read.convert;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.read.finish.Typography;
import eliminant.internal.page.read.scan.LineScanner;
import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.page.read.warn.LogFaults;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * The attributes that a page's header sets, as plain text.
 *
 * @param lines for each attribute, the first line that sets it
 * @param stem what {@code stem} means on this page
 */
public record Header(
    SortedMap<String, String> attributes,
    Map<String, Document.AttributeLine> lines,
    String stem,
    boolean titled) {
  private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8})*");

  /** Those that readers see, and that are therefore set like the page's own text. */
  private static final List<String> PROSE =
      List.of("site-title", "nav-title", "description", "article-title", "article-journal");

  /** Asciidoctor's own attributes are left out, unless the page or the command sets them. */
  public static Header of(Map<String, String> all, Set<String> given, Sources sources) {
    SortedMap<String, Document.AttributeLine> lines = new TreeMap<>();

    for (Source source : sources.all()) {
      for (Source.Line line : source.lines()) {
        Matcher entry = LineScanner.ATTRIBUTE_ENTRY.matcher(line.text());
        if (entry.matches()) {
          var set = new Document.AttributeLine(Place.of(line.file(), line.number()), line.text());
          lines.putIfAbsent(entry.group(1).toLowerCase(Locale.ROOT), set);
        }
      }
    }
    Set<String> names =
        new TreeSet<>(List.of("author", "authors", "revnumber", "revdate", "solutions"));
    names.addAll(lines.keySet());
    given.forEach(name -> names.add(name.replace("@", "")));
    SortedMap<String, String> attributes = new TreeMap<>(Map.of("lang", "en"));
    names.retainAll(all.keySet());
    names.forEach(name -> attributes.put(name, plain(name, all.getOrDefault(name, ""), sources)));
    lines.keySet().retainAll(attributes.keySet());
    checkLanguage("lang", attributes, sources);
    checkLanguage("original-lang", attributes, sources);
    Header header =
        new Header(attributes, lines, all.getOrDefault("stem", ""), all.containsKey("doctitle"));
    for (String name : PROSE) {
      String lang = name.startsWith("article-") ? header.originalLang() : header.lang();
      attributes.computeIfPresent(name, (key, text) -> Typography.setAroundTex(text, lang));
    }
    return header;
  }

  public String lang() {
    return attributes.getOrDefault("lang", "en");
  }

  public String originalLang() {
    return attributes.getOrDefault("original-lang", lang());
  }

  private static String plain(String name, String value, Sources sources) {
    String text = Parser.unescapeEntities(sources.placeholders().settle(value), false);
    Consumer<Place> refuse =
        at -> sources.report(Fault.error(at, ":" + name + ": cannot contain an inline value"));
    return sources.placeholders().plain(text, "$", PROSE.contains(name) ? refuse : at -> {});
  }

  private static void checkLanguage(String name, Map<String, String> attributes, Sources sources) {
    String value = attributes.get(name);
    if (value != null && !LANGUAGE.matcher(value).matches()) {
      Place place = LogFaults.mention(":" + name + ":", sources);
      sources.report(
          Fault.error(place, "\"" + value + "\" is not a language code")
              .withHint("write a code such as en, fr or pt-BR"));
      attributes.put(name, "en");
    }
  }
}
