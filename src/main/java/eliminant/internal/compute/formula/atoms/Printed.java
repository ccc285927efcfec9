package eliminant.internal.compute.formula.atoms;

import eliminant.internal.compute.formula.atoms.TexAtom.Kind;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** What a reader sees of a list in TeX: braces are invisible, and digits side by side are one. */
final class Printed {
  /** The text of a narrow space, which matters only between digits. */
  static final String THIN = ",";

  private Printed() {}

  /** A finished list, with each {@code \over} carried out within its own cell. */
  static List<TexAtom> of(List<TexAtom> atoms) {
    List<TexAtom> out = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < atoms.size(); i++) {
      if (atoms.get(i).is(Kind.BREAK, "&") || atoms.get(i).is(Kind.BREAK, "\n")) {
        out.addAll(cell(atoms.subList(start, i)));
        out.add(atoms.get(i));
        start = i + 1;
      }
    }
    out.addAll(cell(atoms.subList(start, atoms.size())));
    return out;
  }

  private static List<TexAtom> cell(List<TexAtom> atoms) {
    List<TexAtom> bars = atoms.stream().filter(Printed::isBar).toList();
    if (bars.size() > 1) {
      throw new Problem(bars.get(1).span(), "this fraction is ambiguous", "add braces");
    }
    return bars.isEmpty()
        ? atoms
        : List.of(
            new TexAtom(
                bars.get(0).kind(), "", TexAtom.split(atoms, Printed::isBar), TexAtom.span(atoms)));
  }

  private static boolean isBar(TexAtom atom) {
    return (atom.is(Kind.FRACTION) || atom.is(Kind.BINOMIAL)) && atom.parts().isEmpty();
  }

  /** Adds the content of a pair of braces, given the token after them. */
  static void group(List<TexAtom> inside, Span span, String next, List<TexAtom> out) {
    if ((next.equals("^") || next.equals("_")) && !isOneSymbol(inside)) {
      throw new Problem(
          span,
          "braces are not printed, so it is not clear what the " + next + " after them applies to",
          "use brackets");
    }
    boolean added = !out.isEmpty() && out.get(out.size() - 1).isAny("+");
    boolean last = next.matches("|[-+=)}]|\\\\right");
    // Such braces change no value, but they make m - 1 one term of a sum with dots.
    if (added && last && inside.size() == 3 && inside.get(1).isAny("+-")) {
      out.add(new TexAtom(Kind.BRACKET, "(", List.of(inside), span));
    } else {
      out.addAll(inside);
    }
  }

  private static boolean isOneSymbol(List<TexAtom> inside) {
    List<TexAtom> bases =
        tidy(Brackets.pair(inside)).stream()
            .filter(atom -> !atom.is(Kind.SUBSCRIPT) && !atom.isAny("'"))
            .toList();
    return bases.size() == 1;
  }

  /** Adds upright text, whose punctuation is that of the formula. */
  static void words(String text, Span span, List<TexAtom> out) {
    String words = text.replaceAll("\\\\[ ,;]|~", " ").replace("\\_", "_").strip();
    if (words.matches("(?s)[.,;].*")) {
      out.add(TexAtom.of(Kind.SIGN, words.substring(0, 1), span));
      words = words.substring(1).strip();
    }
    out.add(
        words.isEmpty() ? TexAtom.of(Kind.BREAK, THIN, span) : TexAtom.of(Kind.WORD, words, span));
  }

  /** The list with its numbers and its runs of three points joined, and no narrow spaces. */
  static List<TexAtom> tidy(List<TexAtom> atoms) {
    List<TexAtom> out = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      TexAtom atom = atoms.get(i);
      int end = endOfNumber(atoms, i);
      if (end > i) {
        out.add(number(atoms.subList(i, end)));
        i = end - 1;
      } else if (atom.isAny(".*") && repeats(atoms, i)) {
        out.add(TexAtom.of(Kind.SIGN, "…", atom.span().to(atoms.get(i + 2).span())));
        i += 2;
      } else if (!atom.is(Kind.BREAK, THIN)) {
        out.add(atom);
      }
    }
    return out;
  }

  private static boolean repeats(List<TexAtom> atoms, int from) {
    String sign = atoms.get(from).text();
    return from + 3 <= atoms.size()
        && atoms.subList(from, from + 3).stream().allMatch(atom -> atom.isAny(sign));
  }

  private static int endOfNumber(List<TexAtom> atoms, int from) {
    int end = from;
    while (end < atoms.size() && atoms.get(end).is(Kind.NUMBER)) {
      end++;
      boolean joined =
          end + 1 < atoms.size()
              && atoms.get(end + 1).is(Kind.NUMBER)
              && (atoms.get(end).isAny(".") || atoms.get(end).is(Kind.BREAK, THIN));
      end += joined ? 1 : 0;
    }
    return end;
  }

  private static TexAtom number(List<TexAtom> pieces) {
    StringBuilder text = new StringBuilder();
    pieces.forEach(piece -> text.append(piece.text()));
    if (!text.toString().matches("(?:[0-9]{1,3}(?:,[0-9]{3})++|[0-9]++)(?:\\.[0-9]++)?")) {
      throw new Problem(
          TexAtom.span(pieces),
          "this could be one number or a product",
          "write \\cdot between the factors of a product");
    }
    return TexAtom.of(Kind.NUMBER, text.toString().replace(THIN, ""), TexAtom.span(pieces));
  }
}
