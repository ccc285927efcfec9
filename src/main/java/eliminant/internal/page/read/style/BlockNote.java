package eliminant.internal.page.read.style;

import eliminant.internal.page.document.Reference;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Asciidoctor's tree says of a block and its HTML does not.
 *
 * @param context Asciidoctor's name for its form, such as {@code paragraph} or {@code listing}
 * @param attributes positional ones under their number; those that may hold macros are still
 *     scanned, and the readings of an entry are HTML
 * @param lines its attribute lines or, where it has none, its first line
 * @param delimiter the line that opens it, which is its first line if it is a paragraph
 * @param body the text of a compute block or a displayed formula
 */
public record BlockNote(
    String context,
    SortedMap<String, String> attributes,
    List<Source.Line> lines,
    String delimiter,
    @Nullable PlacedText body) {

  public BlockNote with(PlacedText otherBody) {
    return new BlockNote(context, attributes, lines, delimiter, otherBody);
  }

  /** As written, or empty. On an image, Asciidoctor takes a style for the alternative text. */
  public String style() {
    return context.equals("image") ? "" : attributes.getOrDefault("1", "");
  }

  public Optional<Style> ours() {
    return Style.named(style());
  }

  public boolean is(Style wanted) {
    return ours().filter(wanted::equals).isPresent();
  }

  /** The value of an attribute, or an empty string. */
  public String attribute(String name) {
    return attributes.getOrDefault(name, "").strip();
  }

  public boolean isListing() {
    return context.equals("listing") || context.equals("literal");
  }

  public boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** Whether a text is written in its attribute lines. */
  public boolean mentions(String text) {
    return lines.stream().anyMatch(line -> line.text().contains(text));
  }

  /** An error in the block as a whole. */
  public Fault error(String message) {
    return Fault.error(place(), message);
  }

  /** The line that names its style. */
  public Place place() {
    return lineOf(style()).orElse(lines.get(0)).place();
  }

  /** The first of its lines that starts with a style. */
  public Optional<Source.Line> lineOf(String word) {
    return lines.stream().filter(line -> line.text().startsWith("[" + word)).findFirst();
  }

  /** Where a word stands in its attribute lines; the whole line if it was not written there. */
  public Place place(String word) {
    return find("", word).orElseGet(this::place);
  }

  /** Where an attribute's value, or a word of it, stands. */
  public Place placeIn(String attribute, String word) {
    String name = attribute.equals("id") ? "(?:#|\\bid *=)" : "\\b" + attribute + " *=";
    return find(name + ".*?", word).orElseGet(() -> place(word));
  }

  private Optional<Place> find(String before, String word) {
    Pattern pattern =
        Pattern.compile(before + "(?<![\\w-])(" + Pattern.quote(word) + ")(?![\\w-])");
    for (Source.Line line : lines) {
      Matcher found = pattern.matcher(line.text());
      if (!word.isEmpty() && found.find()) {
        return Optional.of(line.place(found.start(1), word.length()));
      }
    }
    return Optional.empty();
  }

  /** The ids that an attribute lists, with commas or spaces between them. */
  public List<Reference> references(String attribute) {
    return Stream.of(attribute(attribute).split("[,\\s]+", -1))
        .filter(id -> !id.isEmpty())
        .map(id -> new Reference(id, placeIn(attribute, id)))
        .toList();
  }
}
