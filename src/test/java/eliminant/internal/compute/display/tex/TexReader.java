package eliminant.internal.compute.display.tex;

/** Reads the TeX of plain arithmetic back into the compute language, as a reader would take it. */
final class TexReader {
  private TexReader() {}

  static String plain(String tex) {
    String text =
        tex.replaceAll("\\\\(left|right|bigg[lr]|allowbreak)", "")
            .replaceAll("\\\\(bigg?|,)", "")
            .replace("\\cdot", "*")
            .replace("\\tfrac", "\\frac")
            .replace("\\alpha", "α")
            .replaceAll("_\\{([0-9]+)}", "$1")
            .replaceAll("\\^\\{([0-9]+)}", "^$1");
    while (text.contains("\\frac")) {
      text = text.replaceAll("\\\\frac\\{([^{}]*)}\\{([^{}]*)}", "(($1)/($2))");
    }
    return text;
  }
}
