package eliminant.internal.compute.formula.atoms;

import eliminant.internal.compute.formula.atoms.TexAtom.Kind;
import eliminant.internal.compute.syntax.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Pairs brackets by their shape, as a reader does, whatever their size and across lines. */
final class Brackets {
  private static final String OPENING = "([⦃|";
  private static final String CLOSING = ")]⦄|";

  private Brackets() {}

  static List<TexAtom> pair(List<TexAtom> atoms) {
    List<TexAtom> out = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (TexAtom atom : Printed.tidy(atoms)) {
      TexAtom opening = open.isEmpty() ? null : out.get(open.element());
      if (opening != null && atom.isAny(closing(opening))) {
        List<TexAtom> pair = out.subList(open.pop(), out.size());
        List<TexAtom> inside = List.copyOf(pair.subList(1, pair.size()));
        pair.clear();
        out.add(
            new TexAtom(
                Kind.BRACKET, opening.text(), List.of(inside), opening.span().to(atom.span())));
      } else if (atom.isAny(OPENING)) {
        open.push(out.size());
        out.add(atom);
        if (open.size() > AtomReader.NESTING) {
          throw AtomReader.tooDeep(atom.span());
        }
      } else if (atom.isAny(CLOSING)) {
        throw new Problem(atom.span(), "this bracket closes none of its own shape", null);
      } else {
        out.add(atom.with(atom.parts().stream().map(Brackets::pair).toList()));
      }
    }
    if (!open.isEmpty()) {
      throw new Problem(out.get(open.element()).span(), "this bracket is never closed", null);
    }
    return out;
  }

  private static String closing(TexAtom opening) {
    return String.valueOf(CLOSING.charAt(OPENING.indexOf(opening.text())));
  }
}
