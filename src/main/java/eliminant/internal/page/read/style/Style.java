package eliminant.internal.page.read.style;

import eliminant.internal.support.fault.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The block styles that this tool gives a meaning to, each with the attributes that it takes. */
public enum Style {
  COMPUTE("uses for replaces timeout slider subs hidden-option", "a block between ---- lines"),
  NOTICE("", "one paragraph"),
  STEM(
      "number app subs role check-option refute-option uses for given equals timeout",
      "a block between ++++ lines"),
  PASSAGE("label app role", "a block between ==== lines"),
  TRANSLATION("role", "a paragraph, or a block between -- lines"),
  NOTE("role", Style.REMARK),
  READING("source adopted proof", Style.REMARK),
  RECONSTRUCTION("source adopted proof", Style.REMARK),
  ERROR("source adopted proof", Style.REMARK);

  /** The options that make a compute block JavaScript. */
  public static final List<String> JAVASCRIPT = List.of("js", "javascript");

  private static final String REMARK = "a paragraph, or a block between **** lines";

  /** What must follow it, in the words of a message. */
  final String form;

  private final String attributes;

  Style(String attributes, String form) {
    this.attributes = attributes;
    this.form = form;
  }

  public static Optional<Style> named(String word) {
    return word.equals("latexmath") || word.equals("asciimath")
        ? Optional.of(STEM)
        : Arrays.stream(values()).filter(style -> style.word().equals(word)).findFirst();
  }

  /** Whether a word is "compute", but for its case and up to two typos. */
  public static boolean isLikeCompute(String word) {
    return Spelling.nearest(word, List.of(COMPUTE.word())).isPresent();
  }

  /** The style as a page writes it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The named attributes that it takes, besides an id. */
  public List<String> attributes() {
    return attributes.isEmpty() ? List.of() : List.of(attributes.split(" ", -1));
  }
}
