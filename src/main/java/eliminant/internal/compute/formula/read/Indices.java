package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.atoms.TexAtom.Kind;
import eliminant.internal.compute.formula.read.Lexicon.Shape;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.syntax.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads subscripts. Whether a_{2n} has one index or two depends on the other uses of a. */
final class Indices {
  private final TermReader reader;
  private final Set<String> doubled = new HashSet<>();
  private final Set<String> single = new HashSet<>();

  Indices(TermReader reader, List<TexAtom> formula) {
    this.reader = reader;
    for (List<TexAtom> list : TexAtom.lists(formula)) {
      for (AtomCursor in = new AtomCursor(list); in.hasNext(); ) {
        TexAtom atom = in.take();
        if (atom.is(Kind.LETTER)) {
          Scripts.read(in).below().ifPresent(below -> note(atom.text(), below.inside()));
        }
      }
    }
  }

  private void note(String letter, List<TexAtom> index) {
    List<TexAtom> halves = halves(index);
    // Nobody writes one index as ij, n1, 1n or 01.
    boolean two =
        !halves.isEmpty()
            && (halves.get(0).is(Kind.LETTER)
                || halves.get(0).text().equals("0")
                || (halves.get(0).text().equals("1") && halves.get(1).is(Kind.LETTER)));
    if (two || index.stream().anyMatch(atom -> atom.isAny(","))) {
      doubled.add(letter);
    } else if (halves.isEmpty()) {
      single.add(letter);
    }
  }

  /** The two symbols of a subscript that has just two; otherwise none. */
  private static List<TexAtom> halves(List<TexAtom> index) {
    List<TexAtom> symbols =
        index.size() == 1 && index.get(0).is(Kind.NUMBER)
            ? index.get(0).text().chars().mapToObj(c -> index.get(0).with("" + (char) c)).toList()
            : index;
    boolean simple =
        symbols.stream().allMatch(atom -> atom.is(Kind.LETTER) || atom.text().matches("[0-9]"));
    return simple && symbols.size() == 2 ? symbols : List.of();
  }

  List<Subterm> read(String letter, TexAtom subscript) {
    List<TexAtom> halves = halves(subscript.inside());
    if (halves.isEmpty() || !hasTwo(letter, subscript)) {
      return reader.listed(subscript);
    }
    return halves.stream().map(half -> reader.expression(List.of(half), half.span())).toList();
  }

  private boolean hasTwo(String letter, TexAtom subscript) {
    FormulaScope scope = reader.scope;
    Set<Integer> counts = new HashSet<>();
    scope.functions(letter).stream()
        .map(one -> one.indices() > 0 ? one.indices() : NameReader.countingParameters(one))
        .forEach(counts::add);
    boolean one = counts.contains(1) || scope.is(letter, Shape.LIST);
    boolean two = counts.contains(2) || scope.is(letter, Shape.MATRIX);
    if (one != two) {
      return two;
    }
    if (doubled.contains(letter) && single.contains(letter)) {
      throw new Problem(
          subscript.span(),
          "this could be one index or two",
          "write a comma between two indices, or \\cdot in a product");
    }
    return doubled.contains(letter);
  }
}
