package eliminant.internal.compute.formula.atoms;

import eliminant.algebra.Limits;
import eliminant.internal.compute.formula.atoms.TexAtom.Kind;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads TeX as TeX does: an argument is one token or one group, and blanks mean nothing. */
public final class AtomReader {
  /** Each level of TeX may be several of the script, which has a limit of its own. */
  public static final int NESTING = 60;

  /** A space of this many eighteenths of an em may separate two equations. */
  private static final int WIDE = 9;

  private static final Set<String> ENDS = Set.of("", "}", "\\right", "\\end");

  private final Scanner in;
  private final Map<String, String> spellings = new HashMap<>();
  private int depth;

  private AtomReader(String tex) {
    this.in = new Scanner(tex);
  }

  /** What a formula prints, with its brackets paired; throws a {@link Problem} if in doubt. */
  public static List<TexAtom> read(String tex) {
    return Brackets.pair(new AtomReader(tex).until("", new Span(0, 0)));
  }

  /** A list up to the token that ends it, which is taken. */
  private List<TexAtom> until(String end, Span opening) {
    if (++depth > NESTING) {
      throw tooDeep(opening);
    }
    List<TexAtom> atoms = new ArrayList<>();
    while (!ENDS.contains(in.peek())) {
      Limits.checkpoint();
      next(atoms);
    }
    String found = in.take();
    if (!found.equals(end)) {
      throw end.isEmpty()
          ? new Problem(in.last(), "this " + found + " closes nothing", null)
          : new Problem(opening, "this is never closed", "close it with " + end);
    }
    depth--;
    return Printed.of(atoms);
  }

  public static Problem tooDeep(Span place) {
    return new Problem(place, "the nesting exceeds the limit of " + NESTING + " levels", null);
  }

  private List<TexAtom> argument(Span command) {
    if (ENDS.contains(in.peek())) {
      throw new Problem(command, "an argument is missing here", null);
    }
    if (in.skip("{")) {
      return until("}", in.last());
    }
    if (++depth > NESTING) {
      throw tooDeep(command);
    }
    List<TexAtom> atoms = new ArrayList<>();
    next(atoms);
    depth--;
    return atoms;
  }

  /** Adds what the next token prints. */
  private void next(List<TexAtom> out) {
    String token = in.take();
    Span at = in.last();
    Optional<String> sign = Commands.sign(token);
    Optional<String> letter = Commands.letter(token);
    if (token.matches("[0-9]")) {
      out.add(TexAtom.of(Kind.NUMBER, token, at));
    } else if (sign.isPresent()) {
      out.add(TexAtom.of(Kind.SIGN, sign.get(), at));
    } else if (letter.isPresent()) {
      out.add(letter(letter.get(), token, at));
    } else if (Commands.SPACES.containsKey(token)) {
      int width = Commands.SPACES.get(token);
      while (Commands.SPACES.containsKey(in.peek())) {
        width += Commands.SPACES.getOrDefault(in.take(), 0);
      }
      out.add(TexAtom.of(Kind.BREAK, width >= WIDE ? " " : Printed.THIN, in.since(at)));
    } else if (Commands.SKIPPING.contains(token)) {
      in.skip("*");
      in.verbatim();
    } else if (Commands.WRAPPING.contains(token)) {
      group(argument(at), at, out);
    } else if (Commands.WORDS.contains(token)) {
      in.skip("*");
      Printed.words(in.verbatim(), in.since(at), out);
    } else if (Commands.OPERATORS.contains(token)) {
      out.add(TexAtom.of(Kind.WORD, token.substring(1), at));
    } else if (Commands.FRACTIONS.contains(token) || Commands.BINOMIALS.contains(token)) {
      List<List<TexAtom>> parts = List.of(argument(at), argument(at));
      Kind kind = Commands.FRACTIONS.contains(token) ? Kind.FRACTION : Kind.BINOMIAL;
      out.add(new TexAtom(kind, "", parts, in.since(at)));
    } else if (!Commands.SILENT.contains(token)) {
      command(token, at, out);
    }
  }

  /** Two forms of one letter, such as φ and ϕ, would be one name in the compute language. */
  private TexAtom letter(String name, String token, Span at) {
    String other = spellings.putIfAbsent(name, token);
    if (other != null && !other.equals(token)) {
      throw new Problem(
          at, token + " and " + other + " would be read as one letter", "change one of them");
    }
    return TexAtom.of(Kind.LETTER, name, at);
  }

  private void command(String token, Span at, List<TexAtom> out) {
    switch (token) {
      case "{" -> group(until("}", at), at, out);
      case "^" -> out.add(enclosing(Kind.SUPERSCRIPT, argument(at), at));
      case "_" -> out.add(enclosing(Kind.SUBSCRIPT, argument(at), at));
      case "&" -> out.add(TexAtom.of(Kind.BREAK, "&", at));
      case "\\\\", "\\cr" -> {
        in.skipTouching("*");
        if (in.skipTouching("[")) {
          in.until("]");
        }
        out.add(TexAtom.of(Kind.BREAK, "\n", at));
      }
      case "\\intertext", "\\shortintertext" -> {
        in.verbatim();
        out.add(TexAtom.of(Kind.BREAK, "\n", at));
      }
      case "\\hspace" -> {
        in.skip("*");
        in.verbatim();
        out.add(TexAtom.of(Kind.BREAK, " ", in.since(at)));
      }
      case "\\textcolor" -> {
        in.verbatim();
        group(argument(at), at, out);
      }
      case "\\over" -> out.add(TexAtom.of(Kind.FRACTION, "", at));
      case "\\choose" -> out.add(TexAtom.of(Kind.BINOMIAL, "", at));
      case "\\substack" -> out.addAll(argument(at));
      case "\\sqrt" -> {
        if (in.skip("[") && !in.until("]").strip().equals("2")) {
          throw new Problem(in.since(at), "only square roots can be checked", null);
        }
        out.add(enclosing(Kind.ROOT, argument(at), at));
      }
      case "\\left" -> {
        delimiter(at, out);
        out.addAll(until("\\right", at));
        delimiter(in.last(), out);
      }
      case "\\begin" -> environment(at, out);
      case "#" -> out.add(TexAtom.of(Kind.NOTATION, in.take(), at));
      default -> {
        if (!token.equals("\\not") || !in.skip("=")) {
          throw new Problem(
              at,
              token + " cannot be read in a checked formula",
              "the manual's page on formulas lists what can be checked");
        }
        out.add(TexAtom.of(Kind.SIGN, "≠", in.since(at)));
      }
    }
  }

  private TexAtom enclosing(Kind kind, List<TexAtom> inside, Span at) {
    return new TexAtom(kind, "", List.of(inside), in.since(at));
  }

  private void delimiter(Span command, List<TexAtom> out) {
    if (!in.skip(".")) {
      out.addAll(argument(command));
    }
  }

  private void group(List<TexAtom> inside, Span opening, List<TexAtom> out) {
    Printed.group(inside, in.since(opening), in.peek(), out);
  }

  private void environment(Span at, List<TexAtom> out) {
    String name = in.verbatim().replace("*", "");
    Span begin = in.since(at);
    String bracket = Commands.MATRICES.get(name);
    if (bracket == null && !Commands.LINES.contains(name)) {
      throw new Problem(begin, "the environment " + name + " cannot be checked", null);
    }
    if (name.equals("array") || name.endsWith("at")) {
      in.verbatim();
    }
    List<TexAtom> cells = until("\\end", begin);
    in.verbatim();
    if (bracket == null) {
      out.add(TexAtom.of(Kind.BREAK, "\n", begin));
      out.addAll(cells);
      out.add(TexAtom.of(Kind.BREAK, "\n", in.last()));
    } else {
      TexAtom table = enclosing(Kind.TABLE, cells, at);
      out.add(
          bracket.isEmpty() ? table : enclosing(Kind.BRACKET, List.of(table), at).with(bracket));
    }
  }
}
