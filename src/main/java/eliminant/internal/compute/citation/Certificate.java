package eliminant.internal.compute.citation;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import eliminant.internal.compute.model.Script;
import eliminant.internal.support.hash.Sha256;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An example as a JSON document. The record of a released version is its certificate.
 *
 * <p>Nothing here is checked but its form: see {@link CertificateCheck}.
 */
public final class Certificate {
  /** The format that is written. Each earlier one is a part of it, and is read in the same way. */
  private static final int FORMAT = 3;

  private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
  private static final Pattern LANGUAGE = Pattern.compile("compute|javascript");
  private static final List<StyledText.Style> MARKED =
      List.of(StyledText.Style.TEX, StyledText.Style.EMPHASIS, StyledText.Style.CODE);

  private final ExampleContent statement;
  private final @Nullable Release release;

  /** Kept as it was read, so that the published bytes do not follow today's way of printing. */
  private final JsonObject document;

  private Certificate(ExampleContent statement, @Nullable Release release, JsonObject document) {
    this.statement = statement;
    this.release = release;
    this.document = document;
  }

  /** The sealed certificate of a version, or of a draft if there is no release. */
  public static Certificate of(ExampleContent statement, @Nullable Release release) {
    JsonObject document = new JsonObject();
    document.addProperty("format", FORMAT);
    document.addProperty("id", statement.id());
    if (release != null) {
      document.addProperty("version", release.version());
      document.addProperty("date", release.date().toString());
    }
    document.addProperty("fingerprint", Fingerprint.of(statement.transcript()));
    document.add("title", JsonTrees.array(statement.title().runs(), Certificate::write));
    document.add("notice", JsonTrees.array(statement.notice().runs(), Certificate::write));
    document.add("place", write(statement.place()));
    document.add("source", write(statement.source()));
    TranscriptJson.write(statement.transcript()).asMap().forEach(document::add);
    document.addProperty("seal", sealOf(document));
    return new Certificate(statement, release, document);
  }

  private static JsonElement write(StyledText.Run run) {
    if (run.style() == StyledText.Style.TEXT) {
      return JsonTrees.string(run.text());
    }
    JsonObject object = new JsonObject();
    object.addProperty(key(run.style()), run.text());
    return object;
  }

  private static JsonElement write(ExampleContent.Location place) {
    JsonObject object = new JsonObject();
    object.addProperty("page", place.page());
    object.addProperty("name", place.name());
    object.addProperty("lang", place.lang());
    object.addProperty("passage", place.passage());
    return object;
  }

  private static JsonElement write(ExampleContent.Source source) {
    JsonObject object = new JsonObject();
    object.addProperty(
        "language", source.language() == Script.Language.COMPUTE ? "compute" : "javascript");
    object.add("uses", JsonTrees.strings(source.uses()));
    object.add("lines", JsonTrees.strings(source.text().lines().toList()));
    if (source.formula() != null) {
      object.add("formula", FormulaJson.write(source.formula()));
    }
    return object;
  }

  private static String key(StyledText.Style style) {
    return style.name().toLowerCase(Locale.ROOT);
  }

  private static String sealOf(JsonObject document) {
    JsonObject rest = new JsonObject();
    document.asMap().forEach(rest::add);
    rest.remove("seal");
    return Sha256.of(JsonWriting.canonical(rest));
  }

  /** Reads a document; throws {@link FormatException} if it is not of a known format. */
  public static Certificate read(String text) {
    JsonPart root = JsonPart.root(JsonReading.parse(text));
    if (!root.json().isJsonObject() || root.find("format").isEmpty()) {
      throw root.refusal("this is not a certificate: it has no format number", null);
    }
    int format = root.get("format").integer(1, Integer.MAX_VALUE);
    if (format > FORMAT) {
      throw root.get("format")
          .refusal(
              "this file is in format "
                  + format
                  + ", and this Eliminant reads formats up to "
                  + FORMAT,
              "a later Eliminant wrote it; update the tool");
    }
    root.only(
        "format id version date fingerprint title notice place source inherited entries seal"
            .split(" ", -1));
    root.get("fingerprint").matching(HASH, "a SHA-256");
    root.get("seal").matching(HASH, "a SHA-256");
    ExampleContent statement =
        new ExampleContent(
            id(root.get("id")),
            new StyledText(root.get("title").each(Certificate::run)),
            new StyledText(root.get("notice").each(Certificate::run)),
            place(root.get("place").only("page", "name", "lang", "passage")),
            source(root.get("source").only("language", "uses", "lines", "formula")),
            TranscriptJson.read(root));

    boolean draft = root.find("version").isEmpty() && root.find("date").isEmpty();
    return new Certificate(statement, draft ? null : release(root), root.json().getAsJsonObject());
  }

  private static String id(JsonPart node) {
    return node.matching(ExampleContent.ID, "lower-case words with hyphens");
  }

  private static StyledText.Run run(JsonPart node) {
    if (node.isString()) {
      return new StyledText.Run(StyledText.Style.TEXT, node.string());
    }
    for (StyledText.Style style : MARKED) {
      if (node.find(key(style)).isPresent()) {
        return new StyledText.Run(style, node.only(key(style)).get(key(style)).string());
      }
    }
    throw node.wrong("must have the key tex, emphasis or code");
  }

  private static ExampleContent.Location place(JsonPart node) {
    return new ExampleContent.Location(
        node.get("page").string(),
        node.get("name").string(),
        node.get("lang").string(),
        node.get("passage").string());
  }

  private static ExampleContent.Source source(JsonPart node) {
    String language = node.get("language").matching(LANGUAGE, "compute or javascript");
    return new ExampleContent.Source(
        language.equals("compute") ? Script.Language.COMPUTE : Script.Language.JAVASCRIPT,
        node.get("uses").each(Certificate::id),
        String.join("\n", node.get("lines").each(JsonPart::string)),
        node.find("formula").map(FormulaJson::read).orElse(null));
  }

  private static Release release(JsonPart root) {
    int version = root.get("version").integer(1, Integer.MAX_VALUE);
    JsonPart date = root.get("date");
    try {
      // LocalDate.parse would bring every time zone into the module for browsers.
      String[] parts = date.matching(DATE, "a date, as YYYY-MM-DD").split("-", -1);
      int[] numbers = Stream.of(parts).mapToInt(Integer::parseInt).toArray();
      return new Release(version, LocalDate.of(numbers[0], numbers[1], numbers[2]));
    } catch (DateTimeException e) {
      throw date.wrong("is not a valid date");
    }
  }

  public ExampleContent statement() {
    return statement;
  }

  /** The version and its date; empty for a draft. */
  public Optional<Release> release() {
    return Optional.ofNullable(release);
  }

  /** The fingerprint that the document states. */
  public String fingerprint() {
    return document.get("fingerprint").getAsString();
  }

  /** The seal that the document states: a hash of all the rest of it. */
  public String seal() {
    return document.get("seal").getAsString();
  }

  boolean isSealWhole() {
    return seal().equals(sealOf(document));
  }

  /** The text of the file. */
  public String text() {
    return JsonWriting.laidOut(document);
  }
}
