package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A position in some atoms. */
final class AtomCursor {
  private final List<TexAtom> atoms;
  private int at;

  AtomCursor(List<TexAtom> atoms) {
    this.atoms = atoms;
  }

  boolean hasNext() {
    return at < atoms.size();
  }

  Optional<TexAtom> peek() {
    return hasNext() ? Optional.of(atoms.get(at)) : Optional.empty();
  }

  /** The next atom, which the one before it needs. */
  TexAtom take() {
    if (!hasNext()) {
      throw new Problem(last().span(), "something is missing after this", null);
    }
    return atoms.get(at++);
  }

  /** Takes the next atom if it passes a test. */
  Optional<TexAtom> take(Predicate<TexAtom> test) {
    return peek().filter(test).map(unused -> take());
  }

  TexAtom last() {
    return atoms.get(at - 1);
  }

  /** From the start of an atom to the end of the one just taken. */
  Span since(TexAtom first) {
    return first.span().to(last().span());
  }
}
