package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.atoms.TexAtom.Kind;
import java.util.List;
import java.util.Optional;

/** The subscript, the primes and the superscript of one symbol, which TeX takes in any order. */
record Scripts(Optional<TexAtom> below, int primes, Optional<TexAtom> above) {
  static Scripts read(AtomCursor in) {
    Optional<TexAtom> below = Optional.empty();
    Optional<TexAtom> above = Optional.empty();
    int primes = 0;
    while (in.hasNext()) {
      TexAtom next = in.peek().orElseThrow();
      if (next.is(Kind.SUBSCRIPT) && below.isEmpty()) {
        below = Optional.of(next);
      } else if (next.isAny("'") && above.isEmpty()) {
        primes++;
      } else if (next.is(Kind.SUPERSCRIPT) && above.isEmpty()) {
        List<TexAtom> rest = next.inside().stream().dropWhile(atom -> atom.isAny("'")).toList();
        primes += next.inside().size() - rest.size();
        above = rest.isEmpty() ? above : Optional.of(next.with(List.of(rest)));
      } else {
        break;
      }
      in.take();
    }
    return new Scripts(below, primes, above);
  }

  /** The n of a superscript (n), which is no exponent. */
  Optional<TexAtom> order() {
    return above
        .map(TexAtom::inside)
        .filter(inside -> inside.size() == 1 && inside.get(0).is(Kind.BRACKET, "("))
        .map(inside -> inside.get(0));
  }
}
