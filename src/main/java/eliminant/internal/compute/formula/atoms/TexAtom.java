package eliminant.internal.compute.formula.atoms;

import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One thing that a formula prints, with its place in the TeX.
 *
 * @param parts what stands inside it, such as the numerator and the denominator
 */
public record TexAtom(Kind kind, String text, List<List<TexAtom>> parts, Span span) {
  public enum Kind {
    /** Digits, perhaps with a decimal point. */
    NUMBER,
    /** A Latin letter, or the name of a Greek one as TeX spells it. */
    LETTER,
    /** An operator, a relation, punctuation or an ellipsis, as one character. */
    SIGN,
    /** A wide space, a change of column (&amp;) or a change of line (\n). */
    BREAK,
    /** Upright letters, as of {@code \text}, {@code \operatorname} or {@code \det}. */
    WORD,
    SUBSCRIPT,
    SUPERSCRIPT,
    FRACTION,
    BINOMIAL,
    ROOT,
    /** A pair of brackets, whose text is the opening one. */
    BRACKET,
    /** The cells of a matrix, with the breaks between them. */
    TABLE,
    /** An author's own notation for the function that the text names, with its arguments. */
    NOTATION
  }

  static TexAtom of(Kind kind, String text, Span span) {
    return new TexAtom(kind, text, List.of(), span);
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  /** Whether it is one of these signs. */
  public boolean isAny(String signs) {
    return kind == Kind.SIGN && signs.contains(text);
  }

  public boolean is(Kind wanted, String spelled) {
    return kind == wanted && text.equals(spelled);
  }

  public boolean isRelation() {
    return isAny("=≡≠<≤>≥");
  }

  public boolean isOperator() {
    return isAny("+-±∓*/:");
  }

  public boolean isDots() {
    return isAny("…⋮⋱");
  }

  /** What stands inside a bracket, a script or a root. */
  public List<TexAtom> inside() {
    return parts.get(0);
  }

  public TexAtom with(List<List<TexAtom>> others) {
    return new TexAtom(kind, text, others, span);
  }

  public TexAtom with(String other) {
    return new TexAtom(kind, other, parts, span);
  }

  /** Some atoms and all those within them. */
  public static List<TexAtom> all(List<TexAtom> atoms) {
    return lists(atoms).stream().flatMap(List::stream).toList();
  }

  /** A list of atoms and all the lists within it. */
  public static List<List<TexAtom>> lists(List<TexAtom> atoms) {
    List<List<TexAtom>> lists = new ArrayList<>(List.of(atoms));
    atoms.forEach(atom -> atom.parts.forEach(part -> lists.addAll(lists(part))));
    return lists;
  }

  /** From the first of some atoms to the last; there is at least one. */
  public static Span span(List<TexAtom> atoms) {
    return atoms.get(0).span.to(atoms.get(atoms.size() - 1).span);
  }

  /** The stretches between separators; there is at least one. */
  public static List<List<TexAtom>> split(List<TexAtom> atoms, Predicate<TexAtom> separator) {
    List<List<TexAtom>> stretches = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= atoms.size(); i++) {
      if (i == atoms.size() || separator.test(atoms.get(i))) {
        stretches.add(atoms.subList(start, i));
        start = i + 1;
      }
    }
    return stretches;
  }
}
