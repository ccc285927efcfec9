package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.atoms.TexAtom.Kind;
import eliminant.internal.compute.syntax.Problem;
import java.util.ArrayList;
import java.util.List;

/** Decides where a line or a wide space goes on with an equation, and where it starts another. */
final class Lines {
  private Lines() {}

  /** The equations of a stretch that has no punctuation in it. */
  static List<List<TexAtom>> equations(List<TexAtom> atoms) {
    List<List<TexAtom>> equations = new ArrayList<>();
    List<TexAtom> current = new ArrayList<>();
    boolean flush =
        atoms.subList(0, endOfBreak(atoms, 0)).stream().anyMatch(atom -> atom.text().equals("&"));
    for (int i = 0; i < atoms.size(); i++) {
      int end = endOfBreak(atoms, i);
      if (end == i) {
        current.add(atoms.get(i));
        continue;
      }
      List<TexAtom> rest = atoms.subList(end, atoms.size());
      if (!current.isEmpty() && !rest.isEmpty()) {
        if (!goesOn(current, atoms.subList(i, end), rest, flush)) {
          equations.add(current);
          current = new ArrayList<>();
        } else if (repeats(current.get(current.size() - 1), rest.get(0))) {
          current.remove(current.size() - 1);
        }
      }
      i = end - 1;
    }
    if (!current.isEmpty()) {
      equations.add(current);
    }
    return equations;
  }

  /** One expression, without the breaks at its ends and beside its operators. */
  static List<TexAtom> joined(List<TexAtom> atoms) {
    List<List<TexAtom>> parts = equations(atoms);
    if (parts.size() > 1) {
      throw new Problem(
          parts.get(1).get(0).span(),
          "an operator is missing before this",
          "for a product, write \\times");
    }
    return parts.isEmpty() ? List.of() : parts.get(0);
  }

  private static int endOfBreak(List<TexAtom> atoms, int from) {
    int end = from;
    while (end < atoms.size() && atoms.get(end).is(Kind.BREAK)) {
      end++;
    }
    return end;
  }

  /** Some printers repeat the sign at which a line is broken. */
  private static boolean repeats(TexAtom last, TexAtom next) {
    if (last.isAny("-") && next.isAny("-")) {
      throw new Problem(
          next.span(), "this could repeat the sign before it, or change it", "keep one");
    }
    return last.is(Kind.SIGN) && next.is(Kind.SIGN, last.text());
  }

  private static boolean goesOn(
      List<TexAtom> before, List<TexAtom> gap, List<TexAtom> after, boolean flush) {
    TexAtom last = before.get(before.size() - 1);
    TexAtom next = after.get(0);
    if (last.isOperator() || last.isRelation() || next.isRelation() || next.isAny("*/:")) {
      return true;
    }
    List<TexAtom> line = after.stream().takeWhile(atom -> !atom.is(Kind.BREAK, "\n")).toList();
    if (!next.isAny("+-±∓") && !(next.isDots() && line.size() > 1 && line.get(1).isAny("+-"))) {
      return false;
    }
    List<TexAtom> left = line.stream().takeWhile(atom -> !atom.isRelation()).toList();
    if (before.size() == 1 && last.isDots()) {
      return false;
    }
    if (left.size() == line.size() || before.stream().noneMatch(TexAtom::isRelation)) {
      return true;
    }
    // A line with a sign and a relation is a new equation if its left side is in the left column.
    List<TexAtom> indent = gap.stream().dropWhile(atom -> !atom.text().equals("\n")).toList();
    boolean indented = indent.stream().anyMatch(atom -> atom.text().equals("&"));
    boolean aligned =
        left.get(left.size() - 1).is(Kind.BREAK, "&")
            || (line.size() > left.size() + 1 && line.get(left.size() + 1).is(Kind.BREAK, "&"));
    // Lines that are all indented, as in &a = b \\ &-c = d, say nothing by their indent.
    if (indent.isEmpty() || indented == aligned || (indented && flush)) {
      throw new Problem(
          next.span(),
          "this could go on with the equation before it, or start another",
          "end an equation with a comma, or break a line after its operator");
    }
    return indented;
  }
}
