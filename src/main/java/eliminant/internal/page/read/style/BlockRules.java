package eliminant.internal.page.read.style;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.Spelling;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What form each of our blocks must have, and which attributes it may carry. */
public record BlockRules(BlockNote block, Style style, Consumer<Fault> report) {
  /** Attributes that any block may have, or that Asciidoctor adds by itself. */
  private static final Set<String> COMMON =
      Set.of("1", "style", "id", "title", "reftext", "cloaked-context");

  private static final Set<String> CONTAINERS = Set.of("example", "sidebar", "open");

  /** Reports what is wrong with a block, and tells whether it has the form that its style needs. */
  public boolean check() {
    if (!fits()) {
      String outcome = style == Style.COMPUTE ? ", or it would be published unchecked" : "";
      report.accept(
          block.error(
              "[" + block.attribute("1") + "] must be followed by " + style.form + outcome));
      return false;
    }
    block.attributes().forEach(this::checkAttribute);
    return true;
  }

  private boolean fits() {
    String context = block.context();
    return switch (style) {
      case COMPUTE -> context.equals("listing") && !block.delimiter().startsWith("```");
      case STEM -> block.body() != null && !CONTAINERS.contains(context) && !block.isListing();
      case NOTICE -> context.equals("paragraph");
      case PASSAGE -> CONTAINERS.contains(context);
      case TRANSLATION -> !context.equals("section") && !context.equals("pass");
      case NOTE, READING, RECONSTRUCTION, ERROR ->
          context.equals("paragraph") || CONTAINERS.contains(context);
    };
  }

  private void checkAttribute(String name, String value) {
    boolean ordinary = style == Style.TRANSLATION && !block.context().equals("paragraph");
    if (ordinary || COMMON.contains(name) || style.attributes().contains(name)) {
      return;
    }
    if (name.chars().allMatch(Character::isDigit)) {
      checkWord(value.strip());
      return;
    }
    String written = name.replaceFirst("-option$", "");
    List<String> known =
        style.attributes().stream()
            .filter(a -> !a.equals("role"))
            .map(a -> a.replaceFirst("(.*)-option", "%$1"))
            .toList();
    String takes = known.isEmpty() ? "only an id" : "an id, " + String.join(", ", known);
    Place place = block.place(name.equals("role") ? value : written);
    report.accept(
        Fault.error(place, "[" + block.style() + "] has no attribute " + written)
            .withHint(Spelling.hint(written, known, "it takes " + takes)));
  }

  private void checkWord(String word) {
    boolean known =
        (style == Style.COMPUTE && Style.JAVASCRIPT.contains(word))
            || (style == Style.STEM
                && List.of("latexmath", "latex", "tex", "asciimath").contains(word));
    if (!known && !word.isEmpty()) {
      report.accept(
          style == Style.COMPUTE && !block.has("uses") && !block.has("for") && !block.has("app")
              ? Fault.error(block.place(word), "a compute block cannot run " + word)
                  .withHint(
                      "write [compute] for the block language, or [compute,js] for JavaScript")
              : Fault.error(block.place(word), "[" + block.style() + "] has no option " + word)
                  .withHint("a value with commas needs quotes, as in name=\"a,b\""));
    }
  }
}
