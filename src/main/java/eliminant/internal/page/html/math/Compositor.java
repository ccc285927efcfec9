package eliminant.internal.page.html.math;

import eliminant.internal.page.document.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Gives KaTeX's own rendering of everyday TeX, while calling KaTeX far less.
 *
 * <p>Interpreted KaTeX needs about a millisecond for each symbol, and algebra repeats a few atoms
 * many times. So KaTeX renders each form of atom once, and a formula is put together from those.
 */
final class Compositor {
  private static final String LARGE = "\\displaystyle ";

  private final Function<Formula, Optional<Atom>> katex;
  private final Map<Formula, Optional<Atom>> known = new HashMap<>();

  /** The function renders one atom, or gives nothing if it cannot stand in a {@link Row}. */
  Compositor(Function<Formula, Optional<Atom>> katex) {
    this.katex = katex;
  }

  /** The rendering of a formula, or nothing if KaTeX must be given the whole of it. */
  synchronized Optional<Rendering> compose(Formula formula) {
    boolean large = formula.tex().startsWith(LARGE);
    List<String> atoms = PlainTex.atoms(formula.tex().substring(large ? LARGE.length() : 0));
    StringBuilder mathMl = new StringBuilder();
    StringBuilder text = new StringBuilder();
    List<Atom.Box> boxes = new ArrayList<>();
    Atom last = null;
    for (String tex : atoms) {
      DigitPattern pattern = DigitPattern.of(tex);
      // A lone character is the same in both styles.
      boolean display = (large || formula.display()) && tex.length() > 1;
      Atom atom = known.computeIfAbsent(new Formula(pattern.tex(), display), katex).orElse(null);
      if (atom == null
          || (last != null && !last.tail().isEmpty() && last.tail().equals(atom.head()))) {
        return Optional.empty();
      }
      last = atom;
      mathMl.append(pattern.fill(atom.mathMl()));
      text.append(pattern.fill(atom.text()));
      atom.boxes().forEach(box -> boxes.add(box.with(pattern.fill(box.span()))));
    }
    if (last == null) {
      return Optional.empty();
    }
    boolean whole = last.row() && atoms.size() == 1 && !large;
    String row = whole ? mathMl.toString() : Rendering.row(mathMl, large);
    return Optional.of(new Rendering(row, text.toString(), Row.of(boxes)));
  }
}
