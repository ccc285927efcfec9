package eliminant.internal.compute.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How to cite one released version. What the site does not state is left out, never made up.
 *
 * @param site the title of the site; may be empty
 * @param authors taken as they are written, since a name may be that of a body
 * @param url the address of the version; empty where the site has none
 */
public record Citation(
    String id,
    StyledText title,
    Release release,
    String fingerprint,
    String site,
    List<String> authors,
    String url) {
  /** One paragraph, with TeX between dollar signs. */
  public String text() {
    return (sentences(String.join("; ", authors), "“" + title.plain() + "”", site, note()) + url)
        .strip();
  }

  /** Those that are not empty, each ended by a stop and a space. */
  private static String sentences(String... parts) {
    return Stream.of(parts)
        .filter(sentence -> !sentence.isEmpty())
        .map(sentence -> sentence + (sentence.matches("(?s).*[.?!]”?") ? " " : ". "))
        .collect(Collectors.joining());
  }

  /** An entry for BibTeX and for BibLaTeX. */
  public String bibtex() {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put(
        "author",
        authors.stream()
            .map(name -> "{" + BibtexText.text(name) + "}")
            .collect(Collectors.joining(" and ")));
    // With no author, BibTeX's styles sort and label an entry by its key field.
    fields.put("key", authors.isEmpty() ? BibtexText.text(site.isEmpty() ? id : site) : "");
    // The inner braces keep a style from changing the case of names and formulas.
    fields.put("title", "{" + BibtexText.of(title) + "}");
    // Plain BibTeX prints neither the version nor the date, and pandoc not even a note.
    fields.put("howpublished", BibtexText.text(sentences(site) + note()));
    fields.put("year", Integer.toString(release.date().getYear()));
    fields.put("date", release.date().toString());
    fields.put("version", Integer.toString(release.version()));
    fields.put("url", url);
    String entry =
        fields.entrySet().stream()
            .filter(field -> !field.getValue().isEmpty())
            .map(f -> String.format(Locale.ROOT, "  %-12s = {%s}", f.getKey(), f.getValue()))
            .collect(Collectors.joining(",\n", "@misc{" + key() + ",\n", "\n}\n"));
    return LatexSymbols.preamble(entry) + entry;
  }

  /** An array of one item of CSL-JSON. */
  public String csl() {
    JsonObject item = new JsonObject();
    item.addProperty("id", key());
    item.addProperty("type", "software");
    // Few styles print the note or the version, but for software they print the genre.
    item.addProperty(
        "genre",
        "Example %s, version %s, fingerprint %s".formatted(id, release.version(), fingerprint));
    item.addProperty("title", CslText.of(title));
    if (!authors.isEmpty()) {
      item.add(
          "author", JsonTrees.array(authors, name -> single("literal", JsonTrees.string(name))));
    }
    if (!site.isEmpty()) {
      item.addProperty("container-title", site);
    }
    item.addProperty("version", Integer.toString(release.version()));
    LocalDate date = release.date();
    List<Integer> parts = List.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    item.add("issued", single("date-parts", single(JsonTrees.array(parts, JsonPrimitive::new))));
    if (!url.isEmpty()) {
      item.addProperty("URL", url);
    }
    item.addProperty("note", note());
    return JsonWriting.laidOut(single(item));
  }

  private static JsonElement single(String key, JsonElement value) {
    JsonObject object = new JsonObject();
    object.add(key, value);
    return object;
  }

  private static JsonArray single(JsonElement item) {
    return JsonTrees.array(List.of(item), same -> same);
  }

  private String key() {
    return id + ":v" + release.version();
  }

  private String note() {
    return "Example %s, version %s, %s. Fingerprint (SHA-256) %s"
        .formatted(id, release.version(), release.date(), fingerprint);
  }
}
