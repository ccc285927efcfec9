package eliminant.internal.page.html.math;

import com.google.gson.JsonElement;
import java.util.List;

/**
 * A span of KaTeX's rendering, or what stands within one.
 *
 * @param text the markup of what is no span, such as letters or a drawing; empty for a span
 */
public record KatexSpan(List<String> classes, String style, List<KatexSpan> children, String text) {
  /** The size of type that each of KaTeX's classes from {@code size1} stands for. */
  private static final double[] SIZES = {
    0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488
  };

  static KatexSpan of(List<String> classes, String style, List<KatexSpan> children) {
    return new KatexSpan(classes, style, children, "");
  }

  /** Reads what {@code spans} in {@code typeset.js} gives for one node. */
  static KatexSpan of(JsonElement json) {
    if (!json.isJsonArray()) {
      return of(json.getAsString());
    }
    List<JsonElement> parts = json.getAsJsonArray().asList();
    String classes = parts.get(0).getAsString();
    List<KatexSpan> children = parts.stream().skip(2).map(KatexSpan::of).toList();
    return of(
        classes.isEmpty() ? List.of() : List.of(classes.split(" ", -1)),
        parts.get(1).getAsString(),
        children);
  }

  static KatexSpan of(String text) {
    return new KatexSpan(List.of(), "", List.of(), text);
  }

  boolean is(String name) {
    return classes.contains(name);
  }

  KatexSpan with(List<KatexSpan> others) {
    return new KatexSpan(classes, style, others, text);
  }

  /** The first letters in it; one character for a bracket that is drawn. */
  String letters() {
    return !children.isEmpty() ? children.get(0).letters() : is("pstrut") ? "|" : text;
  }

  /** An estimate, in ems. */
  double width() {
    if (text.startsWith("<") || is("vlist-s")) {
      return 0;
    }
    if (is("arraycolsep")) {
      return ems("width");
    }
    double width = text.startsWith("&") ? 0.75 : 0.52 * text.length();
    for (KatexSpan child : children) {
      width = is("vlist") ? Math.max(width, child.width()) : width + child.width();
    }
    return scale() * (width + (is("mbin") || is("mrel") ? 0.25 : 0)) + ems("margin-right");
  }

  /** A length of its style, in ems; zero if it has none. */
  double ems(String property) {
    int at = (";" + style).indexOf(";" + property + ":");
    int end = at < 0 ? -1 : style.indexOf("em;", at);
    return end < 0 || style.indexOf(';', at) < end
        ? 0
        : Double.parseDouble(style.substring(at + property.length() + 1, end));
  }

  /** The size of its type, as a multiple of its parent's. */
  double scale() {
    return is("katex-sizing") ? size("size") / size("reset-size") : 1;
  }

  private double size(String prefix) {
    for (String name : classes) {
      if (name.startsWith(prefix)) {
        return SIZES[Integer.parseInt(name.substring(prefix.length())) - 1];
      }
    }
    return 1;
  }

  void write(StringBuilder html) {
    if (!text.isEmpty()) {
      html.append(text);
      return;
    }
    html.append("<span");
    if (!classes.isEmpty()) {
      html.append(" class=\"").append(String.join(" ", classes)).append('"');
    }
    if (!style.isEmpty()) {
      html.append(" style=\"").append(style).append('"');
    }
    html.append('>');
    children.forEach(child -> child.write(html));
    html.append("</span>");
  }
}
