package eliminant.internal.page.html.math;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import eliminant.internal.page.document.Formula;
import eliminant.internal.support.template.Template;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What KaTeX makes of a formula, before its line breaks are chosen and its redundant spans dropped.
 *
 * @param text the formula on one line
 * @param spans its visible half
 */
public record Rendering(String mathMl, String text, List<KatexSpan> spans) {
  private static final Template FORMULA = Template.load("math/formula");
  private static final Template ROW = Template.load("math/row");

  /** A formula from the answer of {@code typeset} in {@code typeset.js}. */
  public static Typeset read(Formula formula, String json) {
    JsonObject answer = parse(json).getAsJsonObject();
    return answer.has("message")
        ? TexErrors.describe(
            formula.tex(),
            answer.get("message").getAsString(),
            answer.get("offset").getAsInt(),
            answer.get("length").getAsInt())
        : of(answer).html(formula);
  }

  static Rendering of(JsonObject answer) {
    List<KatexSpan> spans =
        answer.getAsJsonArray("spans").asList().stream().map(KatexSpan::of).toList();
    return new Rendering(
        answer.get("mathMl").getAsString(), answer.get("text").getAsString(), spans);
  }

  /** Elements of MathML as one row, which if {@code large} is in display style. */
  static String row(CharSequence mathMl, boolean large) {
    return ROW.render(Map.of("large", large, "mathMl", mathMl));
  }

  /** A fraction alone nests ten levels deep, so Gson's own limit is too low. */
  static JsonElement parse(String json) {
    var reader = new JsonReader(new StringReader(json));
    reader.setNestingLimit(Integer.MAX_VALUE);
    return JsonParser.parseReader(reader);
  }

  /** KaTeX's picture and MathML, with better places to break and fewer elements. */
  Typeset.Html html(Formula formula) {
    List<KatexSpan> parts = new ArrayList<>();
    List<KatexSpan> line = new ArrayList<>();
    for (KatexSpan part : spans) {
      if (part.is("katex-base")) {
        line.add(part);
      } else {
        parts.addAll(LineBreaks.arrange(line));
        parts.add(part);
        line.clear();
      }
    }
    parts.addAll(LineBreaks.arrange(line));
    StringBuilder visible = new StringBuilder();
    parts.forEach(part -> SpanPruner.prune(part).write(visible));
    String tex = Template.escape(formula.tex()).replace("'", "&#x27;");
    double widest = parts.stream().mapToDouble(KatexSpan::width).max().orElse(0);
    String ems = widest > LineBreaks.WHOLE ? String.valueOf((int) Math.ceil(widest)) : "";
    Map<String, Object> model =
        Map.of(
            "display",
            formula.display(),
            "ems",
            ems,
            "mathMl",
            mathMl,
            "tex",
            tex,
            "spans",
            visible);
    return new Typeset.Html(FORMULA.render(model), text);
  }
}
