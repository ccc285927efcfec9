package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.AtomReader;
import eliminant.internal.compute.formula.atoms.OwnNotation;
import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.dots.Dots;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a whole formula as the relations that it asserts, each between two sides. */
public final class Relations {
  /** The words after which an equation is asserted as well. */
  private static final String CONNECTIVES =
      "(?:and )?(?:and|so|hence|whence|thus|therefore)|et|donc|d['’]où|und|also";

  /** The words before a condition, which is then checked too. */
  private static final String CONDITIONS = "for|if|when";

  /** Between an expression and an equation, old books write "or" for "that is". */
  private static final String THAT_IS = "or|ou|oder";

  private final TermReader reader;
  private final boolean refuted;

  private Relations(TermReader reader, boolean refuted) {
    this.reader = reader;
    this.refuted = refuted;
  }

  /**
   * Terms of the kind {@code RELATION}, at the places of their signs, or one of the kind {@code
   * EACH} for a run of them. Throws a {@link Problem} for whatever is in doubt.
   *
   * @param refuted whether they are to be refuted, which a reading stronger than the text must not
   */
  public static List<Subterm> read(String tex, Lexicon lexicon, boolean refuted) {
    List<TexAtom> atoms = AtomReader.read(tex);
    for (var notation : new TreeMap<>(lexicon.notations()).entrySet()) {
      if (isOwnNotation(notation.getValue())) {
        atoms = OwnNotation.of(notation.getKey(), notation.getValue()).mark(atoms);
      }
    }
    if (atoms.size() == 1 && atoms.get(0).is(TexAtom.Kind.TABLE)) {
      atoms = atoms.get(0).inside();
    }
    TermReader reader = new TermReader(lexicon, atoms);
    reader.doubts.requireNoWords(atoms);
    List<Subterm> relations = new Relations(reader, refuted).all(atoms);
    if (relations.isEmpty()) {
      throw nothingAsserted(new Span(0, tex.length()));
    }
    reader.doubts.settle(relations);
    return relations;
  }

  /** Whether the body of a macro is more than arithmetic, which is read as it is printed. */
  private static boolean isOwnNotation(String body) {
    List<TexAtom> atoms;
    try {
      atoms = AtomReader.read(body.replaceAll("#[0-9]", "{x}"));
    } catch (Problem unknown) {
      return false;
    }
    try {
      TermReader reader = new TermReader(Lexicon.EMPTY, atoms);
      Subterm term = reader.expression(atoms, new Span(0, 0));
      return term.is(Kind.LETTER) && !term.isName();
    } catch (Problem unread) {
      return true;
    }
  }

  private static Problem nothingAsserted(Span span) {
    return new Problem(span, "this has no =, so it asserts nothing", null);
  }

  private List<Subterm> all(List<TexAtom> atoms) {
    List<Subterm> relations = new ArrayList<>();
    List<TexAtom> clause = new ArrayList<>();
    for (int i = 0; i <= atoms.size(); i++) {
      if (i == atoms.size() || separates(atoms, i)) {
        Lines.equations(clause).forEach(equation -> relations.addAll(chain(equation)));
        clause = new ArrayList<>();
      } else if (isWord(atoms.get(i), THAT_IS) && clause.stream().noneMatch(TexAtom::isRelation)) {
        clause.add(new TexAtom(TexAtom.Kind.SIGN, "=", List.of(), atoms.get(i).span()));
      } else {
        clause.add(atoms.get(i));
      }
    }
    boolean dots = relations.stream().anyMatch(relation -> relation.is(Kind.DOTS));
    return dots ? List.of(Dots.list(relations, reader.scope)) : relations;
  }

  private boolean separates(List<TexAtom> atoms, int position) {
    TexAtom atom = atoms.get(position);
    boolean last = position + 1 == atoms.size() || atoms.get(position + 1).is(TexAtom.Kind.BREAK);
    return (atom.isAny(",;") && !isDecimalComma(atoms, position))
        || (atom.isAny(".") && last)
        || isWord(atom, CONNECTIVES)
        || (isWord(atom, CONDITIONS) && !refuted);
  }

  /** As in 1,5 and 1{,}5, but not in 1, 5. */
  private static boolean isDecimalComma(List<TexAtom> atoms, int at) {
    return at > 0
        && at + 1 < atoms.size()
        && atoms.get(at - 1).is(TexAtom.Kind.NUMBER)
        && atoms.get(at + 1).is(TexAtom.Kind.NUMBER)
        && atoms.get(at).span().start() - atoms.get(at - 1).span().end()
            == atoms.get(at + 1).span().start() - atoms.get(at).span().end();
  }

  private static boolean isWord(TexAtom atom, String words) {
    return atom.is(TexAtom.Kind.WORD) && atom.text().matches(words);
  }

  private List<Subterm> chain(List<TexAtom> atoms) {
    TexAtom first = atoms.get(0);
    if (atoms.size() == 1 && first.isDots()) {
      return List.of(Subterm.of(Kind.DOTS, "", first.span()));
    }
    if (atoms.size() == 1
        && first.is(TexAtom.Kind.BRACKET, "(")
        && first.inside().stream().anyMatch(TexAtom::isRelation)
        && !refuted) {
      return all(first.inside());
    }
    List<TexAtom> signs = atoms.stream().filter(TexAtom::isRelation).toList();
    if (signs.isEmpty()) {
      throw nothingAsserted(TexAtom.span(atoms));
    }
    List<List<TexAtom>> sides = TexAtom.split(atoms, TexAtom::isRelation);
    List<Subterm> relations = new ArrayList<>();
    for (Map<String, String> choice : choices(sides)) {
      List<Subterm> terms = new ArrayList<>();
      for (List<TexAtom> side : sides) {
        TexAtom sign = signs.get(Math.max(0, terms.size() - 1));
        terms.add(reader.expression(chosen(side, choice), sign.span()));
      }
      for (int i = 0; i < signs.size(); i++) {
        // An identity implies every congruence, but to refute it refutes none.
        String sign = refuted ? signs.get(i).text() : signs.get(i).text().replace('≡', '=');
        relations.add(
            Subterm.of(Kind.RELATION, sign, signs.get(i).span(), terms.get(i), terms.get(i + 1)));
      }
    }
    return relations;
  }

  /** With ± on every side, a formula is two: one with the upper signs, and one with the lower. */
  private static List<Map<String, String>> choices(List<List<TexAtom>> sides) {
    List<TexAtom> signs = new ArrayList<>();
    for (List<TexAtom> side : sides) {
      TexAtom.all(side).stream().filter(atom -> atom.isAny("±∓")).findFirst().ifPresent(signs::add);
    }
    if (!signs.isEmpty() && signs.size() < sides.size()) {
      throw new Problem(
          signs.get(0).span(),
          "this could mean both signs, or one of the two",
          "± is read only if every side has it");
    }
    return signs.isEmpty()
        ? List.of(Map.of())
        : List.of(Map.of("±", "+", "∓", "-"), Map.of("±", "-", "∓", "+"));
  }

  private static List<TexAtom> chosen(List<TexAtom> atoms, Map<String, String> choice) {
    return atoms.stream()
        .map(atom -> atom.with(choice.getOrDefault(atom.text(), atom.text())))
        .map(atom -> atom.with(atom.parts().stream().map(part -> chosen(part, choice)).toList()))
        .toList();
  }
}
