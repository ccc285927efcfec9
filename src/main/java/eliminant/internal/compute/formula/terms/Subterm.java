package eliminant.internal.compute.formula.terms;

import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A part of a formula, with its place in the TeX. Every kind has the same form, since dots are read
 * by comparing terms part by part.
 */
public record Subterm(Kind kind, String text, List<Subterm> parts, Span span) {
  public enum Kind {
    NUMBER,
    /** An indeterminate or a defined name, whose parts are its indices. */
    LETTER,
    NEGATION,
    SUM,
    PRODUCT,
    QUOTIENT,
    POWER,
    /** A function of the language. */
    CALL,
    /** A function of the author's, whose parts are a list of indices and one of arguments. */
    APPLICATION,
    /** An item of a defined list or matrix. */
    ITEM,
    LIST,
    /** The list of its first part, as the counter in its text runs from the second to the third. */
    EACH,
    RELATION,
    /** An ellipsis, whose text is the sign before it. None is left in a finished term. */
    DOTS,
    /** While dots are read, the two forms that one part has in two terms. */
    CHANGE
  }

  public static Subterm of(Kind kind, String text, Span span, Subterm... parts) {
    return new Subterm(kind, text, List.of(parts), span);
  }

  public static Subterm number(int value, Span span) {
    Subterm size = of(Kind.NUMBER, Integer.toString(Math.abs(value)), span);
    return value < 0 ? size.negated() : size;
  }

  public static Subterm letter(String name, Span span) {
    return of(Kind.LETTER, name, span);
  }

  /**
   * The first of some letters, which blanks separate, that is not taken, with primes if all are.
   */
  public static String unused(String letters, Predicate<String> taken) {
    for (String primes = ""; ; primes += "'''") {
      for (String letter : letters.split(" ", -1)) {
        if (!taken.test(letter + primes)) {
          return letter + primes;
        }
      }
    }
  }

  public static Subterm call(String function, Span span, Subterm... arguments) {
    return of(Kind.CALL, function, span, arguments);
  }

  public static Subterm list(List<Subterm> items, Span span) {
    return new Subterm(Kind.LIST, "", items, span);
  }

  /** A sum or a product of one or more terms. */
  public static Subterm joined(Kind kind, List<Subterm> parts) {
    Span span = parts.get(0).span.to(parts.get(parts.size() - 1).span);
    return parts.size() == 1 ? parts.get(0) : new Subterm(kind, "", List.copyOf(parts), span);
  }

  public Subterm negated() {
    return of(Kind.NEGATION, "", span, this);
  }

  public Subterm plus(int amount) {
    return of(Kind.SUM, "", span, this, number(amount, span));
  }

  public Subterm power(Subterm exponent) {
    return of(Kind.POWER, "", span.to(exponent.span), this, exponent);
  }

  public Subterm over(Subterm divisor) {
    return of(Kind.QUOTIENT, "", span.to(divisor.span), this, divisor);
  }

  public Subterm at(Span other) {
    return new Subterm(kind, text, parts, other);
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  /** Whether it is a letter with no index. */
  public boolean isName() {
    return kind == Kind.LETTER && parts.isEmpty();
  }

  public Subterm part(int position) {
    return parts.get(position);
  }

  public Subterm mapParts(UnaryOperator<Subterm> change) {
    return new Subterm(kind, text, parts.stream().map(change).toList(), span);
  }

  /** This term and all those within it, outermost first. */
  public List<Subterm> all() {
    List<Subterm> all = new ArrayList<>(List.of(this));
    parts.forEach(part -> all.addAll(part.all()));
    return all;
  }

  public boolean has(Predicate<Subterm> test) {
    return test.test(this) || parts.stream().anyMatch(part -> part.has(test));
  }

  /** Those of its parts that must be whole numbers: indices, an exponent, bounds. */
  public List<Subterm> wholeNumbers() {
    return switch (kind) {
      case LETTER, ITEM -> parts;
      case POWER, EACH -> parts.subList(1, parts.size());
      case APPLICATION -> part(0).parts;
      case CALL ->
          text.matches("factorial|binomial") || (text.equals("diff") && parts.size() > 2)
              ? List.of(part(parts.size() - 1))
              : List.of();
      default -> List.of();
    };
  }

  /** Each use of a name with no index, except as a counter of this term's own. */
  public List<Subterm> freeNames() {
    List<Subterm> names = new ArrayList<>(isName() ? List.of(this) : List.of());
    for (int i = 0; i < parts.size(); i++) {
      boolean body = kind == Kind.EACH && i == 0;
      part(i).freeNames().stream().filter(n -> !(body && n.text.equals(text))).forEach(names::add);
    }
    return names;
  }

  public boolean mentions(String name) {
    return freeNames().stream().anyMatch(found -> found.text.equals(name));
  }

  /** The term with a value in place of a free name. */
  public Subterm with(String name, Subterm value) {
    if (isName() && text.equals(name)) {
      return value.at(span);
    }
    return kind == Kind.EACH && text.equals(name)
        ? of(kind, text, span, part(0), part(1).with(name, value), part(2).with(name, value))
        : mapParts(part -> part.with(name, value));
  }

  /** Its text in the compute language. */
  public String script() {
    return new ScriptText().add(this).text();
  }
}
