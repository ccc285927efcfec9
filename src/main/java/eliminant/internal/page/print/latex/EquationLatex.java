package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.environment;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.EquationLines;
import eliminant.internal.page.document.Block.EquationLines.Alignment;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import java.util.List;
import java.util.stream.Collectors;

/** Displayed formulas, with their numbers. */
final class EquationLatex {
  private final LatexWriter out;

  EquationLatex(LatexWriter out) {
    this.out = out;
  }

  String equation(Node node) {
    String number = out.write(node.part(Inline.Span.LABEL));
    List<Node> original = formulas(node.part(Division.ORIGINAL));
    List<Node> translation = formulas(node.part(Division.TRANSLATION));
    String anchors =
        out.write(node.children().stream().filter(n -> n.is(Inline.Span.ANCHOR)).toList());
    if (original.size() == 1 && translation.size() == 1) {
      return anchors
          + LatexText.line(
              "formulapair" + option(number), tex(original.get(0)), tex(translation.get(0)))
          + "\n";
    }
    return anchors
        + body(node.children(), number)
        + body(node.part(Division.ORIGINAL), number)
        + body(node.part(Division.TRANSLATION), "")
        + "\n";
  }

  private static List<Node> formulas(List<Node> parts) {
    return parts.stream().filter(part -> part.kind() instanceof Inline.Maths).toList();
  }

  private static String option(String number) {
    return number.isEmpty() ? "" : "[{" + number + "}]";
  }

  private String tex(Node node) {
    var maths = (Inline.Maths) node.kind();
    return out.formula(maths.formula().tex(), maths.origin());
  }

  private String body(List<Node> parts, String number) {
    StringBuilder latex = new StringBuilder();
    for (Node part : parts) {
      String own = latex.isEmpty() ? number : "";
      if (part.kind() instanceof Inline.Maths) {
        latex.append(LatexText.line("formula" + option(own), tex(part)));
      } else if (part.kind() instanceof EquationLines lines) {
        latex.append(lines(lines, part, own));
      }
    }
    return latex.toString();
  }

  /** Lines that have numbers of their own, or else share the one that is given. */
  String lines(EquationLines lines, Node node, String number) {
    Alignment alignment = lines.alignment();
    List<Node> parts = node.children();
    boolean whole =
        (!number.isEmpty() || alignment == Alignment.MULTLINE)
            && parts.stream().allMatch(part -> part.kind() instanceof Block.EquationLine)
            && parts.stream().allMatch(part -> part.child(Inline.Span.LABEL).isEmpty());
    int cells = parts.stream().mapToInt(part -> formulas(part.children()).size()).max().orElse(1);
    String[] pairs =
        alignment == Alignment.ALIGNAT ? new String[] {"" + (cells + 1) / 2} : new String[0];
    StringBuilder anchors = new StringBuilder();
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      Node part = parts.get(i);
      anchors.append(out.anchor(part.id()));
      if (part.kind() instanceof Block.EquationLine line) {
        boolean last = i == parts.size() - 1;
        boolean takesNumber =
            last && !whole && !number.isEmpty() && part.child(Inline.Span.LABEL).isEmpty();
        String skip = line.skip().matches("[-0-9. ]+[a-z]{2}") ? "[" + line.skip() + "]" : "";
        body.append(line(part)).append(takesNumber ? command("tag*", number) : "");
        body.append(last ? "" : " \\\\" + skip + "\n");
      } else {
        body.append(LatexText.line("intertext", out.write(part.children())));
      }
    }
    if (whole) {
      String inner = environment(inner(alignment), body.toString(), pairs);
      return anchors + LatexText.line("formula" + option(number), inner);
    }
    String name = alignment == Alignment.MULTLINE ? "gather" : alignment.environment();
    return anchors + environment("fitted", environment(name + "*", body.toString(), pairs));
  }

  private static String inner(Alignment alignment) {
    return switch (alignment) {
      case ALIGN, FLALIGN -> "aligned";
      case ALIGNAT -> "alignedat";
      case GATHER -> "gathered";
      case MULTLINE -> "multlined";
    };
  }

  /** The cells and the number of one line; a bracket at its start is no optional argument. */
  String line(Node node) {
    String cells =
        formulas(node.children()).stream().map(this::tex).collect(Collectors.joining(" & "));
    return "\\relax "
        + cells
        + node.child(Inline.Span.LABEL).map(label -> command("tag*", out.write(label))).orElse("");
  }
}
