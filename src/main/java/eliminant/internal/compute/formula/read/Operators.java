package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the upright words that mean a function of the language. */
record Operators(TermReader reader) {
  private static final Map<String, String> OF_A_MATRIX =
      Map.of("det", "det", "tr", "trace", "Tr", "trace", "trace", "trace", "rank", "rank");

  /** These have the letter that they act on as their subscript. */
  private static final Map<String, String> IN_A_LETTER =
      Map.of("Res", "resultant", "res", "resultant", "Disc", "discriminant", "deg", "degree");

  /** The factor that begins with the word just taken. */
  Subterm read(TexAtom word, AtomCursor in) {
    String name = word.text();
    List<Subterm> arguments = new ArrayList<>();
    String function = OF_A_MATRIX.get(name);
    if (function == null && in.peek().filter(next -> next.is(TexAtom.Kind.SUBSCRIPT)).isPresent()) {
      function = IN_A_LETTER.get(name);
      arguments.add(reader.inside(in.take()));
    }
    if (function == null) {
      throw new Problem(
          word.span(),
          "\"" + name + "\" is not a defined name or function",
          IN_A_LETTER.containsKey(name)
              ? "write the variable as its subscript, or define it in a block that the formula uses"
              : "a checked formula is exact algebra; define a function in a block that it uses");
    }
    TexAtom next = in.take();
    boolean bracketed = next.is(TexAtom.Kind.BRACKET);
    if (!bracketed && (name.equals("deg") && in.hasNext())) {
      throw new Problem(word.span(), "it is not clear what this applies to", "add brackets");
    }
    if (bracketed && function.equals("resultant")) {
      arguments.addAll(0, reader.listed(next));
    } else {
      arguments.add(0, bracketed ? reader.factors.primary(next) : reader.factors.read(next, in));
    }
    Subterm call = new Subterm(Kind.CALL, function, arguments, in.since(word));
    return bracketed ? reader.factors.scripted(call, next, in) : call;
  }
}
