package eliminant.internal.page.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The block styles that this tool gives a meaning to, each with the attributes that it takes. */
enum Style {
  COMPUTE("uses timeout slider subs", "a block between ---- lines"),
  NOTICE("", "one paragraph"),
  STEM("number app subs role", "a block between ++++ lines"),
  PASSAGE("label app role", "a block between ==== lines"),
  TRANSLATION("role", "a paragraph, or a block between -- lines"),
  NOTE("role", Style.REMARK),
  READING("source adopted proof", Style.REMARK),
  RECONSTRUCTION("source adopted proof", Style.REMARK),
  ERROR("source adopted proof", Style.REMARK);

  private static final String REMARK = "a paragraph, or a block between **** lines";

  /** What must follow it, in the words of a message. */
  final String form;

  private final String attributes;

  Style(String attributes, String form) {
    this.attributes = attributes;
    this.form = form;
  }

  static Optional<Style> named(String word) {
    return word.equals("latexmath") || word.equals("asciimath")
        ? Optional.of(STEM)
        : Arrays.stream(values()).filter(style -> style.word().equals(word)).findFirst();
  }

  /** The style as a page writes it. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The named attributes that it takes, besides an id. */
  List<String> attributes() {
    return attributes.isEmpty() ? List.of() : List.of(attributes.split(" ", -1));
  }
}
