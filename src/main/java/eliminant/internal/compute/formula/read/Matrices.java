package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.dots.Dots;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads a matrix, in which whole rows and whole columns may be dots. */
record Matrices(TermReader reader) {
  Subterm read(TexAtom table) {
    List<List<TexAtom>> lines =
        new ArrayList<>(TexAtom.split(table.inside(), atom -> atom.is(TexAtom.Kind.BREAK, "\n")));
    if (lines.size() > 1 && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    List<List<Subterm>> written = new ArrayList<>();
    for (List<TexAtom> line : lines) {
      if (!isDots(line)) {
        written.add(row(line, table));
        requireLike(written.get(0), written.get(written.size() - 1));
      }
    }
    if (written.isEmpty()) {
      throw new Problem(table.span(), "this matrix has no entries", null);
    }
    List<Subterm> rows = across(written);
    for (int i = 0; i < lines.size(); i++) {
      if (isDots(lines.get(i))) {
        rows.add(i, dots(lines.get(i)));
      }
    }
    return Dots.list(rows, reader.scope).at(table.span());
  }

  private static boolean isDots(List<TexAtom> atoms) {
    return atoms.stream().anyMatch(TexAtom::isDots)
        && atoms.stream().allMatch(atom -> atom.isDots() || atom.is(TexAtom.Kind.BREAK));
  }

  private static Subterm dots(List<TexAtom> atoms) {
    return Subterm.of(
        Kind.DOTS, "", atoms.stream().filter(TexAtom::isDots).findFirst().orElseThrow().span());
  }

  private List<Subterm> row(List<TexAtom> line, TexAtom table) {
    Span place = line.isEmpty() ? table.span() : TexAtom.span(line);
    return TexAtom.split(line, atom -> atom.is(TexAtom.Kind.BREAK, "&")).stream()
        .map(cell -> isDots(cell) ? dots(cell) : reader.expression(cell, place))
        .toList();
  }

  private static void requireLike(List<Subterm> first, List<Subterm> row) {
    if (!dotted(first).equals(dotted(row))) {
      throw new Problem(
          Subterm.joined(Kind.LIST, row).span(),
          "this row does not have the same columns as the first",
          "dots must stand for whole rows or whole columns");
    }
  }

  private static List<Boolean> dotted(List<Subterm> row) {
    return row.stream().map(entry -> entry.is(Kind.DOTS)).toList();
  }

  /** The written rows. Their dots are read together, since a row of 1s does not tell its length. */
  private List<Subterm> across(List<List<Subterm>> rows) {
    List<Subterm> columns = new ArrayList<>();
    for (Subterm top : rows.get(0)) {
      int column = columns.size();
      List<Subterm> entries = rows.stream().map(row -> row.get(column)).toList();
      columns.add(top.is(Kind.DOTS) ? top : Subterm.list(entries, top.span()));
    }
    Subterm run = Dots.list(columns, reader.scope);
    List<Subterm> out = new ArrayList<>();
    for (List<Subterm> row : rows) {
      Span place = Subterm.joined(Kind.LIST, row).span();
      out.add(
          run.is(Kind.EACH)
              ? Subterm.of(
                  Kind.EACH,
                  run.text(),
                  place,
                  run.part(0).part(out.size()),
                  run.part(1),
                  run.part(2))
              : Subterm.list(row, place));
    }
    return out;
  }
}
