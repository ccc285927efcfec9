package eliminant.internal.compute.formula.terms;

import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes terms in the compute language, and remembers where in the TeX each was printed. */
public final class ScriptText {
  private static final Map<String, String> RELATIONS =
      Map.of("=", "==", "≠", "==", "≡", "==", "<", "<", ">", ">", "≤", "<=", "≥", ">=");

  private record Link(Span script, Span tex) {}

  private final StringBuilder text = new StringBuilder();

  /** Each part comes before whatever holds it. */
  private final List<Link> links = new ArrayList<>();

  public String text() {
    return text.toString();
  }

  /** The TeX of the smallest term or statement that holds a stretch of the script. */
  public Span origin(Span stretch, Span otherwise) {
    return links.stream()
        .filter(
            link -> link.script.start() <= stretch.start() && stretch.end() <= link.script.end())
        .map(Link::tex)
        .findFirst()
        .orElse(otherwise);
  }

  /** Adds whatever an action writes, as standing for some TeX. */
  public void link(Span tex, Runnable writing) {
    int start = text.length();
    writing.run();
    links.add(new Link(new Span(start, text.length()), tex));
  }

  public ScriptText add(String words) {
    text.append(words);
    return this;
  }

  public ScriptText add(Subterm term) {
    link(term.span(), () -> write(term));
    return this;
  }

  private ScriptText write(Subterm term) {
    List<Subterm> parts = term.parts();
    return switch (term.kind()) {
      case NUMBER -> add(term.text());
      case LETTER -> indexed(term.text(), parts);
      case NEGATION -> add("-").atLeast(Binding.PRODUCT, term.part(0));
      case SUM -> sum(parts);
      case PRODUCT -> product(parts);
      case QUOTIENT ->
          atLeast(Binding.PRODUCT, term.part(0)).add("/").atLeast(Binding.POWER, term.part(1));
      case POWER ->
          atLeast(Binding.ATOM, term.part(0)).add("^").atLeast(Binding.ATOM, term.part(1));
      case CALL -> add(term.text()).listed("(", parts, ")");
      case APPLICATION -> {
        indexed(term.text(), term.part(0).parts());
        yield term.part(1).parts().isEmpty() ? this : listed("(", term.part(1).parts(), ")");
      }
      case ITEM -> add(term.text()).listed("[", parts, "]");
      case LIST, CHANGE -> listed("[", parts, "]");
      case EACH -> add("[").add(term.part(0)).add(" for ").range(term).add("]");
      case RELATION ->
          add(term.part(0)).add(" " + RELATIONS.get(term.text()) + " ").add(term.part(1));
      case DOTS -> add("…");
    };
  }

  /** The {@code k in 0..n} of a term of the kind {@code EACH}. */
  public ScriptText range(Subterm each) {
    return add(each.text() + " in ").add(each.part(1)).add("..").add(each.part(2));
  }

  private ScriptText indexed(String name, List<Subterm> indices) {
    return indices.isEmpty() ? add(name) : add(name).listed("_{", indices, "}");
  }

  private ScriptText listed(String opening, List<Subterm> items, String closing) {
    add(opening);
    for (int i = 0; i < items.size(); i++) {
      add(i == 0 ? "" : ", ").add(items.get(i));
    }
    return add(closing);
  }

  private ScriptText sum(List<Subterm> terms) {
    atLeast(Binding.NEGATION, terms.get(0));
    for (Subterm term : terms.subList(1, terms.size())) {
      boolean minus = term.is(Kind.NEGATION);
      add(minus ? " - " : " + ").atLeast(Binding.PRODUCT, minus ? term.part(0) : term);
    }
    return this;
  }

  private ScriptText product(List<Subterm> factors) {
    for (int i = 0; i < factors.size(); i++) {
      add(i == 0 ? "" : "*").atLeast(Binding.POWER, factors.get(i));
    }
    return this;
  }

  private enum Binding {
    SUM,
    NEGATION,
    PRODUCT,
    POWER,
    ATOM
  }

  private ScriptText atLeast(Binding needed, Subterm term) {
    Binding binding =
        switch (term.kind()) {
          case SUM, RELATION -> Binding.SUM;
          case NEGATION -> Binding.NEGATION;
          case PRODUCT, QUOTIENT -> Binding.PRODUCT;
          case POWER -> Binding.POWER;
          default -> Binding.ATOM;
        };
    return binding.compareTo(needed) >= 0 ? add(term) : add("(").add(term).add(")");
  }
}
