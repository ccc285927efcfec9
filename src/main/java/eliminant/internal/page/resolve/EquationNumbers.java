package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.tex.DisplayedTex;
import eliminant.internal.page.tex.DisplayedTex.Group;
import eliminant.internal.page.tex.DisplayedTex.Line;
import eliminant.internal.page.tex.DisplayedTex.Numbering;
import eliminant.internal.page.tex.LineTags;
import eliminant.internal.page.tex.TexTokens;
import eliminant.internal.page.tex.TexWords;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Numbers the equations of one page, and gives them their lines. */
final class EquationNumbers {
  private final Document page;
  private final Consumer<Fault> report;
  private final EquationLabels labels;
  private final String mode;

  /** Each number that was given automatically, and where. */
  private final Map<String, Place> given = new HashMap<>();

  private int count;

  EquationNumbers(Document page, EquationLabels labels, Consumer<Fault> report) {
    this.page = page;
    this.report = report;
    this.labels = labels;
    this.mode = page.attribute("eqnums").strip().toLowerCase(Locale.ROOT);
  }

  boolean numbersAll() {
    return mode.equals("all");
  }

  /** The equation with these bodies: its one formula, or else its original and its translation. */
  Node number(Node equation, List<DisplayedTex> bodies) {
    int before = count;
    var first = new Body(equation, bodies.get(0), true);
    List<Node> parts = new ArrayList<>();
    for (Node part : equation.children()) {
      if (part.kind() instanceof Inline.Maths) {
        parts.addAll(first.nodes);
      } else if (part.is(Division.TRANSLATION)) {
        count = before;
        parts.add(part.with(new Body(equation, bodies.get(1), false).nodes));
      } else if (!part.is(Inline.Span.LABEL)) {
        parts.add(part.is(Division.ORIGINAL) ? part.with(first.nodes) : part);
      }
    }
    Node numbered = equation.with(parts).startingWith(label(first.number, equation.place()));
    return labels.nameEquation(numbered, first.names, first.reference());
  }

  private static List<Node> label(List<Node> number, Place place) {
    return number.isEmpty() ? List.of() : List.of(Node.of(Inline.Span.LABEL, place, number));
  }

  /** Reports what can be seen only once the whole page is numbered. */
  void finish(Document numbered) {
    if (!List.of("", "ams", "all", "none").contains(mode)) {
      report.accept(
          Fault.warning(
                  page.placeOf("eqnums", page.attribute("eqnums")),
                  "eqnums must be AMS, all or none")
              .withHint("AMS numbers equation, align and the like; all numbers every formula"));
    } else if (mode.isEmpty()
        && count == 0
        && page.attributeLines().containsKey("eqnums")
        && numbered.root().has(node -> node.is(Division.EQUATION))) {
      report.accept(
          Fault.warning(page.placeOf("eqnums", "eqnums"), ":eqnums: numbers nothing on this page")
              .withHint("use \\begin{equation}, or write :eqnums: all to number every formula"));
    }
    for (Node node : given.isEmpty() ? List.<Node>of() : numbered.root().all()) {
      Place other = given.get(Phrases.text(node.part(Inline.Span.LABEL)));
      boolean equation = node.is(Division.EQUATION) || node.kind() instanceof Block.EquationLine;
      if (equation && other != null && !other.equals(node.place())) {
        report.accept(
            Fault.warning(node.place(), "another formula gets this number automatically")
                .withDetails(List.of("it is at " + other.fileAndLine())));
      }
    }
  }

  /** One body, as it is numbered. */
  private final class Body {
    private final Node equation;
    private final boolean lettered;

    /** Whether its lines get the ids; those of a translation repeat only the numbers. */
    private final boolean linkable;

    private final List<Node> nodes = new ArrayList<>();
    private final List<List<Node>> lineNumbers = new ArrayList<>();

    /** The number and the labels of the equation as a whole. */
    private List<Node> number;

    private final List<Reference> names;
    private int letters;
    private int lines;

    Body(Node equation, DisplayedTex tex, boolean linkable) {
      this.equation = equation;
      this.lettered = tex.lettered();
      this.linkable = linkable;
      this.number = equation.part(Inline.Span.LABEL);
      this.names = new ArrayList<>(tex.labels());
      Group first = tex.groups().get(0);
      if (tex.groups().size() == 1 && first.oneNumber() && !lettered) {
        addWhole(first);
      } else {
        tex.groups().forEach(group -> nodes.add(lines(group, true)));
      }
    }

    private void addWhole(Group group) {
      Line last = group.lines().get(group.lines().size() - 1);
      List<Node> own = numberOf(last.tags(), group, equation.place());
      if (!own.isEmpty() && !number.isEmpty()) {
        report.accept(
            Fault.warning(own.get(0).place(), "this tag is not shown, as the block has a number="));
      }
      number = number.isEmpty() ? own : number;
      names.addAll(last.tags().labels());
      nodes.add(
          group.lines().size() > 1
              ? lines(group, false)
              : TexTokens.node(last.cells().get(0), true, equation.place()));
    }

    private Node lines(Group group, boolean numbered) {
      List<Node> children = new ArrayList<>();
      for (Line line : group.lines()) {
        if (!line.before().isEmpty()) {
          Place place = line.before().get(0).place();
          children.add(Node.of(Division.PLAIN, place, TexWords.nodes(line.before(), place)));
        }
        boolean last = line.equals(group.lines().get(group.lines().size() - 1));
        children.add(line(line, group, numbered && (last || !group.oneNumber())));
      }
      return Node.of(new Block.EquationLines(group.alignment()), equation.place(), children);
    }

    private Node line(Line line, Group group, boolean numbered) {
      Place place =
          line.cells().stream()
              .flatMap(List::stream)
              .findFirst()
              .map(token -> token.place())
              .orElse(equation.place());
      List<Node> own = numbered ? numberOf(line.tags(), group, place) : List.of();
      List<Node> parts = new ArrayList<>(label(own, place));
      line.cells().forEach(cell -> parts.add(TexTokens.node(cell, true, place)));
      lines++;
      String id = "";
      if (!own.isEmpty()) {
        lineNumbers.add(own);
        String usual = equation.id() + "-line-" + lines;
        id = linkable ? labels.nameLine(usual, line.tags().labels(), own) : "";
      } else if (numbered) {
        names.addAll(line.tags().labels());
      }
      return Node.of(new Block.EquationLine(line.skip()), place, parts).withId(id);
    }

    /** The tag of a line, or else the next number if it is due one, or else nothing. */
    private List<Node> numberOf(LineTags tags, Group group, Place place) {
      if (tags.tag() != null) {
        return TexWords.nodes(tags.tag().words(), tags.tag().command().place());
      }
      boolean due =
          group.numbering() == Numbering.UNSTATED
              ? numbersAll() || !tags.labels().isEmpty()
              : group.numbering() == Numbering.ALWAYS;
      if (!due || tags.unnumbered() || mode.equals("none") || !number.isEmpty()) {
        return List.of();
      }
      count += letters == 0 ? 1 : 0;
      String letter = lettered ? letter(letters++) : "";
      String text = "(" + count + letter + ")";
      given.put(text, place);
      return List.of(Node.text(text, place));
    }

    private static String letter(int index) {
      return Character.toString('a' + index % 26).repeat(1 + index / 26);
    }

    /** What a link to the whole equation reads: its number, or the range of those of its lines. */
    List<Node> reference() {
      if (letters > 0) {
        return List.of(Node.text("(" + count + ")", equation.place()));
      } else if (!number.isEmpty() || lineNumbers.isEmpty()) {
        return number;
      }
      List<Node> range = new ArrayList<>(lineNumbers.get(0));
      if (lineNumbers.size() > 1) {
        range.add(Node.text("–", equation.place()));
        range.addAll(lineNumbers.get(lineNumbers.size() - 1));
      }
      return range;
    }
  }
}
