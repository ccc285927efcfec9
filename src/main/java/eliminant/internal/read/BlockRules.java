package eliminant.internal.read;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import eliminant.internal.fault.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** What form each of our blocks must have, and which attributes it may carry. */
final class BlockRules {
  /** Attributes that any block may have, or that Asciidoctor adds by itself. */
  private static final Set<String> COMMON =
      Set.of("1", "style", "id", "title", "reftext", "cloaked-context");

  private static final Set<String> CONTAINERS = Set.of("example", "sidebar", "open");

  private BlockRules() {}

  /** Reports what is wrong with a block, and tells whether it has the form that its style needs. */
  static boolean check(BlockNote block, Style style, Consumer<Fault> report) {
    if (!fits(block, style)) {
      String outcome = style == Style.COMPUTE ? ", or it would be published unchecked" : "";
      report.accept(
          block.error("[" + block.style() + "] must be followed by " + style.form + outcome));
      return false;
    }
    block
        .attributes()
        .forEach((name, value) -> unknown(block, style, name, value).ifPresent(report));
    return true;
  }

  private static boolean fits(BlockNote block, Style style) {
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

  private static Optional<Fault> unknown(BlockNote block, Style style, String name, String value) {
    boolean ordinary = style == Style.TRANSLATION && !block.context().equals("paragraph");
    if (ordinary || COMMON.contains(name) || style.attributes().contains(name)) {
      return Optional.empty();
    }
    if (name.chars().allMatch(Character::isDigit)) {
      return unknownWord(block, style, value.strip());
    }
    String written = name.replaceFirst("-option$", "");
    List<String> known = style.attributes().stream().filter(a -> !a.equals("role")).toList();
    String takes = known.isEmpty() ? "only an id" : "an id, " + String.join(", ", known);
    Place place = block.place(name.equals("role") ? value : written);
    return Optional.of(
        Fault.error(place, "[" + block.style() + "] has no attribute " + written)
            .withHint(Spelling.hint(written, known, "it takes " + takes)));
  }

  private static Optional<Fault> unknownWord(BlockNote block, Style style, String word) {
    List<String> known =
        switch (style) {
          case COMPUTE -> ComputeBlocks.JAVASCRIPT;
          case STEM -> List.of("latexmath", "latex", "tex", "asciimath");
          default -> List.of();
        };
    if (word.isEmpty() || known.contains(word)) {
      return Optional.empty();
    }

    String quotes = "a value with commas needs quotes, as in name=\"a,b\"";
    return Optional.of(
        style == Style.COMPUTE && !block.has("uses") && !block.has("app")
            ? Fault.error(block.place(word), "a compute block cannot run " + word)
                .withHint("write [compute] for the block language, or [compute,js] for JavaScript")
            : Fault.error(block.place(word), "[" + block.style() + "] has no option " + word)
                .withHint(quotes));
  }
}
