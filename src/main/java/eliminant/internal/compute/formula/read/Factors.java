package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import java.util.List;
import java.util.Optional;

/** Reads one factor, with its exponent or its factorial sign. */
record Factors(TermReader reader) {
  /** The factor that begins with the atom just taken. */
  Subterm read(TexAtom first, AtomCursor in) {
    Subterm term =
        first.is(TexAtom.Kind.LETTER) || first.is(TexAtom.Kind.WORD)
            ? reader.names.read(first, in)
            : scripted(primary(first), first, in);
    if (in.take(atom -> atom.isAny("!")).isPresent()) {
      if (in.take(atom -> atom.isAny("!")).isPresent()) {
        throw new Problem(
            in.since(first), "a double factorial cannot be read", "write it as a product");
      }
      if ((term.is(Kind.POWER) && term.span().end() != first.span().end())) {
        throw new Problem(in.since(first), "this factorial is ambiguous", "add brackets");
      }
      return scripted(Subterm.call("factorial", in.since(first), term), first, in);
    }
    return term;
  }

  /** A term with the primes and the exponent that come next. */
  Subterm scripted(Subterm term, TexAtom first, AtomCursor in) {
    Scripts scripts = Scripts.read(in);
    if (scripts.below().isPresent()) {
      throw new Problem(
          scripts.below().get().span(),
          "only a letter can have an index",
          "for a notation of your own, define a function and a macro of the same name");
    }
    if (scripts.above().isPresent() && first.is(TexAtom.Kind.FRACTION)) {
      throw new Problem(
          in.since(first), "it is not clear what this exponent applies to", "add brackets");
    }
    Subterm base =
        Derivatives.order(scripts.primes(), in.last().span())
            .map(order -> reader.derivatives.primed(term, order))
            .orElse(term);
    return scripts.order().isPresent() && term.has(part -> part.is(Kind.APPLICATION))
        ? reader.derivatives.primed(base, reader.inside(scripts.order().get()))
        : raised(base, scripts);
  }

  Subterm raised(Subterm base, Scripts scripts) {
    if (scripts.above().isEmpty()) {
      return base;
    }
    TexAtom above = scripts.above().get();
    List<TexAtom> inside = above.inside();
    if (scripts.order().isPresent() && base.has(part -> part.is(Kind.LETTER))) {
      throw new Problem(
          above.span(),
          "this could be a power, a derivative or a label",
          "for a power, leave out the brackets; for a derivative, define the function in a block");
    }
    boolean matrix = reader.scope.isMatrix(base);
    String sign = inside.size() == 1 ? inside.get(0).text() : "";
    if (matrix && sign.matches("[Tt⊤]") && !reader.scope.defines(sign)) {
      return Subterm.call("transpose", base.span().to(above.span()), base);
    }
    Subterm exponent = reader.inside(above);
    Subterm power = base.power(exponent);
    if (matrix && exponent.is(Kind.NEGATION)) {
      Subterm inverse = Subterm.call("inverse", base.span(), base);
      power = exponent.script().equals("-1") ? inverse : inverse.power(exponent.part(0));
    }
    return power.at(base.span().to(above.span()));
  }

  Subterm primary(TexAtom atom) {
    List<List<TexAtom>> parts = atom.parts();
    return switch (atom.kind()) {
      case NUMBER -> Subterm.of(Kind.NUMBER, atom.text(), atom.span());
      case FRACTION -> part(atom, 0).over(part(atom, 1)).at(atom.span());
      case BINOMIAL -> Subterm.call("binomial", atom.span(), part(atom, 0), part(atom, 1));
      case ROOT -> Subterm.call("sqrt", atom.span(), reader.inside(atom));
      case BRACKET -> bracket(atom).at(atom.span());
      case NOTATION ->
          NameReader.application(
              atom.text(),
              List.of(),
              parts.stream().map(part -> reader.expression(part, atom.span())).toList(),
              atom.span());
      case TABLE -> throw new Problem(atom.span(), "this matrix needs its brackets", null);
      default -> throw unexpected(atom);
    };
  }

  private Subterm part(TexAtom atom, int position) {
    return reader.expression(atom.parts().get(position), atom.span());
  }

  private static Problem unexpected(TexAtom atom) {
    if (atom.isAny(",;")) {
      return new Problem(
          atom.span(),
          "a comma cannot be read here",
          "write a decimal with a point; for a notation of your own, define a function and a macro"
              + " of the same name");
    }
    String hint =
        atom.isAny(".")
            ? "for a product, write \\cdot"
            : atom.isAny("+-") ? "put the signed factor in brackets" : null;
    return new Problem(atom.span(), "this sign cannot be read here", hint);
  }

  private Subterm bracket(TexAtom bracket) {
    List<TexAtom> inside = Lines.joined(bracket.inside());
    boolean table = inside.size() == 1 && inside.get(0).is(TexAtom.Kind.TABLE);
    Subterm term = table ? new Matrices(reader).read(inside.get(0)) : reader.inside(bracket);
    if (!bracket.text().equals("|")) {
      if (!bracket.text().equals("(") && !table && mayBeRounded(inside, term)) {
        throw new Problem(
            bracket.span(),
            "these brackets could mean a function, such as the whole part",
            "to group, use round brackets");
      }
      return term;
    }
    return Optional.of(term)
        .filter(reader.scope::isMatrix)
        .map(matrix -> Subterm.call("det", bracket.span(), matrix))
        .orElseThrow(
            () ->
                new Problem(
                    bracket.span(),
                    "an absolute value cannot be checked",
                    "bars are read only around a matrix"));
  }

  /** As [x], {x} and [n/2] may be. */
  private boolean mayBeRounded(List<TexAtom> inside, Subterm term) {
    boolean groups =
        inside.stream().anyMatch(atom -> atom.isAny("+-"))
            || TexAtom.all(inside).stream().anyMatch(atom -> atom.is(TexAtom.Kind.BRACKET));
    return !groups && (term.is(Kind.LETTER) || !term.has(reader.scope::isIndeterminate));
  }
}
