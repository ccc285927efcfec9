package eliminant.internal.compute.syntax;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.syntax.Token.Kind;
import java.util.Set;

/** Two values side by side are a product, except where a reader could take them otherwise. */
final class Juxtaposition {
  private Juxtaposition() {}

  /** Refuses the factor that begins at the cursor if it may not follow this one with no sign. */
  static void require(Cursor in, ExprSyntax before) {
    Token next = in.peek();
    String left = in.quote(before.span());
    String right = in.quote(next.span());
    if (next.startsLine() && in.inListing()) {
      throw new Problem(
          next.span(),
          "a comma or an operator is missing before this line",
          "end the line above with , for another item, or with * for a product");
    }
    if (next.kind() == Kind.NUMBER) {
      throw new Problem(
          next.span(),
          "an operator is missing before " + right,
          in.peek(-1).kind() == Kind.NUMBER
              ? "write * for a product or a comma between items; a number has no spaces in it"
              : "write %s*%s for a product, or %s^%s for a power"
                  .formatted(left, right, left, right));
    }
    if (next.is("[") && !(before instanceof ExprSyntax.Literal)) {
      throw new Problem(
          next.span(),
          "a comma or an operator is missing before [",
          "write * for a product; an index follows its list with no space");
    }
    Token last = in.peek(-1);
    if (next.kind() == Kind.HOLE
        && next.touches(last)
        && (last.kind() == Kind.NAME || last.kind() == Kind.NUMBER)) {
      throw new Problem(
          last.span().to(next.span()),
          "a value inserted directly after " + last.text() + " is ambiguous",
          "write * for a product; to build a name, pass an ordinary string: expr(`a${k}`)");
    }
    if (next.is("(")
        && before instanceof ExprSyntax.Field field
        && Symbol.parse(field.field().name()).isEmpty()
        && (in.opensListing()
            || in.peek(1).is(")")
            || (in.bracket().lone() && isModule(field.target())))) {
      throw new Problem(
          before.span(),
          "there are no methods or modules",
          "call a function by its name alone, with the value first: subs(f, x, 2)");
    }
    if (next.is("(") && in.bracket().lone() && looksLikeFunction(before)) {
      Span bracket = in.bracket().span();
      throw new Problem(
          before.span().to(bracket),
          left + in.quote(bracket) + " is ambiguous",
          "write subs(%s, x, %s for its value there, or %s*%s for the product"
              .formatted(
                  left,
                  in.quote(new Span(bracket.start() + 1, bracket.end())),
                  left,
                  in.quote(bracket)));
    }
  }

  private static boolean isModule(ExprSyntax node) {
    return node instanceof ExprSyntax.Name name
        && Set.of("sp", "sym", "sympy", "np", "math").contains(name.name());
  }

  private static boolean looksLikeFunction(ExprSyntax node) {
    return (node instanceof ExprSyntax.Call call && (call.indices() == 0 || call.arguments() > 0))
        || node instanceof ExprSyntax.Field
        || node instanceof ExprSyntax.Index
        || node instanceof ExprSyntax.Hole;
  }

  /** For {@code 1/2x}, with both of its readings. */
  static Problem afterDivision(
      Cursor in, ExprSyntax dividend, ExprSyntax divisor, ExprSyntax factor) {
    Span whole = dividend.span().to(factor.span());
    String a = in.quote(dividend.span());
    String b = in.quote(divisor.span());
    String c = in.quote(factor.span());
    return new Problem(
        whole,
        "a product without * after / is ambiguous",
        "write (%s/%s)*%s or %s/(%s*%s)".formatted(a, b, c, a, b, c));
  }
}
