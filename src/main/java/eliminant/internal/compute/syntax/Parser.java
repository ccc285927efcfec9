package eliminant.internal.compute.syntax;

import eliminant.internal.compute.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads expressions by recursive descent. Sums and products are loops, so they may be long. */
final class Parser {
  private final Cursor in;
  private final Vocabulary vocabulary;
  private int depth;
  private int holes;

  Parser(Cursor in, Vocabulary vocabulary) {
    this.in = in;
    this.vocabulary = vocabulary;
  }

  NameParser names() {
    return new NameParser(in, vocabulary, this);
  }

  /**
   * Whether {@code for} or {@code given} comes next. A script that defines one has it as a name.
   */
  private boolean atWord(String word) {
    return in.peek().isWord(word)
        && (!vocabulary.isValue(word) || (word.equals("for") && in.peek(2).isWord("in")));
  }

  boolean skipWord(String word) {
    boolean found = atWord(word);
    if (found) {
      in.take();
    }
    return found;
  }

  /** An expression, or two with = or == between them. */
  ExprSyntax equation() {
    ExprSyntax left = expression();
    if (!in.skip("=") && !in.skip("==")) {
      return left;
    }
    ExprSyntax right = expression();
    return new ExprSyntax.Equation(left.span().to(right.span()), left, right);
  }

  /** A sum, or a range between two. */
  ExprSyntax expression() {
    ExprSyntax from = sum();
    if (!in.skip("..")) {
      return from;
    }
    ExprSyntax to = sum();
    return new ExprSyntax.Range(from.span().to(to.span()), List.of(from, to));
  }

  private ExprSyntax sum() {
    Token first = in.peek();
    List<ExprSyntax> terms = new ArrayList<>(List.of(signed(this::product)));
    while (in.peek().is("+") || in.peek().is("-")) {
      Token sign = in.take();
      ExprSyntax term = signed(this::product);
      terms.add(sign.is("-") ? new ExprSyntax.Negation(in.since(sign), term) : term);
    }
    return terms.size() == 1 ? terms.get(0) : new ExprSyntax.Sum(in.since(first), terms);
  }

  private ExprSyntax signed(Supplier<ExprSyntax> unsigned) {
    if (!in.peek().is("+") && !in.peek().is("-")) {
      return unsigned.get();
    }
    Token sign = in.take();
    ExprSyntax operand = nested(() -> signed(unsigned));
    return sign.is("-") ? new ExprSyntax.Negation(in.since(sign), operand) : operand;
  }

  private ExprSyntax product() {
    int outer = depth;
    Token first = in.peek();
    List<ExprSyntax> factors = new ArrayList<>(List.of(power()));
    while (true) {
      if (in.skip("*")) {
        factors.add(signed(this::power));
      } else if (in.peek().is("/")) {
        ExprSyntax dividend = productOf(factors);
        in.take();
        deepen();
        ExprSyntax divisor = signed(this::power);
        if (startsFactor()) {
          throw Juxtaposition.afterDivision(in, dividend, divisor, juxtaposed(divisor));
        }
        factors =
            new ArrayList<>(List.of(new ExprSyntax.Division(in.since(first), dividend, divisor)));
      } else if (startsFactor()) {
        factors.add(juxtaposed(factors.get(factors.size() - 1)));
      } else {
        depth = outer;
        return productOf(factors);
      }
    }
  }

  private static ExprSyntax productOf(List<ExprSyntax> factors) {
    ExprSyntax last = factors.get(factors.size() - 1);
    return factors.size() == 1
        ? last
        : new ExprSyntax.Product(factors.get(0).span().to(last.span()), factors);
  }

  private boolean startsFactor() {
    return switch (in.peek().kind()) {
      case NUMBER, HOLE -> true;
      case NAME -> !atWord("for") && !atWord("given");
      default -> in.peek().is("(") || in.peek().is("[");
    };
  }

  private ExprSyntax juxtaposed(ExprSyntax before) {
    Juxtaposition.require(in, before);
    return power();
  }

  private ExprSyntax power() {
    Token first = in.peek();
    ExprSyntax base = selection();
    if (!in.skip("^")) {
      return base;
    }
    ExprSyntax exponent =
        nested(() -> in.peek().is("{") ? bracedExponent(first) : signed(this::power));
    return new ExprSyntax.Power(in.since(first), base, exponent);
  }

  private ExprSyntax bracedExponent(Token base) {
    ExprSyntax exponent = group();
    if (in.peek().is("^")) {
      throw new Problem(
          in.peek().span(),
          "a second exponent is ambiguous",
          "bracket the power, (" + in.quote(in.since(base)) + "), or bracket the exponents");
    }
    return exponent;
  }

  /** An atom, and the items and fields taken from it. */
  private ExprSyntax selection() {
    int outer = depth;
    Token first = in.peek();
    ExprSyntax node = atom();
    while (in.peek().touches(in.peek(-1)) && !(node instanceof ExprSyntax.Literal)) {
      if (in.peek().is("[")) {
        deepen();
        if (in.peek(1).is("]")) {
          throw new Problem(in.bracket().span(), "the index is missing", null);
        }
        // An equation is no index, but in Solve[x == 1, x] it is the name that gets the hint.
        List<ExprSyntax> indices = listed(this::equation);
        node = new ExprSyntax.Index(in.since(first), node, indices);
      } else if (in.peek().is(".") && in.peek(1).kind() == Kind.NAME) {
        deepen();
        in.take();
        Token name = in.take();
        node =
            new ExprSyntax.Field(
                in.since(first), node, new ExprSyntax.Name(name.span(), name.text(), null));
      } else {
        break;
      }
    }
    depth = outer;
    return node;
  }

  private ExprSyntax atom() {
    Token token = in.peek();
    if (token.kind() == Kind.NUMBER) {
      return Numerals.read(in.take());
    }
    if (token.kind() == Kind.HOLE) {
      return new ExprSyntax.Hole(in.take().span(), holes++);
    }
    if (token.kind() == Kind.NAME) {
      return in.peek(1).opens() || in.peek(1).is("_") ? nested(names()::use) : names().use();
    }
    if (token.is("(")) {
      return nested(this::group);
    }
    if (token.is("[")) {
      return nested(this::list);
    }
    if (token.is("{")) {
      return nested(this::record);
    }
    throw UnexpectedToken.insteadOfValue(in);
  }

  /** A list that is written out, or a comprehension. */
  private ExprSyntax list() {
    Token opening = in.take();
    List<ExprSyntax> items = new ArrayList<>();
    while (!in.skip("]")) {
      items.add(equation());
      if (items.size() == 1 && skipWord("for")) {
        List<ExprSyntax.Counter> counters = names().counters();
        in.expect("]");
        return new ExprSyntax.Comprehension(in.since(opening), items.get(0), counters);
      }
      if (!in.peek().is("]")) {
        in.expect(",");
      }
    }
    return new ExprSyntax.Sequence(in.since(opening), items);
  }

  private ExprSyntax group() {
    Token opening = in.take();
    ExprSyntax inner = equation();
    in.expect(Cursor.closing(opening));
    return new ExprSyntax.Group(in.since(opening), inner);
  }

  private ExprSyntax record() {
    Token opening = in.peek();
    List<String> names = new ArrayList<>();
    List<ExprSyntax> parts = listed(() -> part(names));
    return new ExprSyntax.Fields(in.since(opening), names, parts);
  }

  private ExprSyntax part(List<String> names) {
    Token name = in.peek();
    if (name.kind() != Kind.NAME || !in.peek(1).is(":")) {
      throw new Problem(
          name.span(),
          "braces are only for a record, or for an exponent after ^",
          "write (a + b) to group, [a, b] for a list, {R: a, V: b} for a record");
    }
    if (names.contains(name.text())) {
      throw new Problem(name.span(), "the record has " + name.text() + " twice", null);
    }
    names.add(in.take().text());
    in.take();
    return equation();
  }

  /** The items of the bracket that opens here; a comma may follow the last. */
  List<ExprSyntax> listed(Supplier<ExprSyntax> item) {
    String closing = Cursor.closing(in.take());
    List<ExprSyntax> items = new ArrayList<>();
    while (!in.skip(closing)) {
      items.add(item.get());
      if (!in.peek().is(closing)) {
        in.expect(",");
      }
    }
    return items;
  }

  private <T> T nested(Supplier<T> part) {
    deepen();
    T result = part.get();
    depth--;
    return result;
  }

  private void deepen() {
    if (++depth > ScriptReader.NESTING) {
      throw tooDeep();
    }
  }

  Problem tooDeep() {
    return new Problem(
        in.peek().span(),
        "the nesting exceeds the limit of " + ScriptReader.NESTING + " levels",
        "give a name to an inner part");
  }
}
