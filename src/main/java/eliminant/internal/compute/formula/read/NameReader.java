package eliminant.internal.compute.formula.read;

import eliminant.internal.compute.formula.atoms.TexAtom;
import eliminant.internal.compute.formula.read.Lexicon.Shape;
import eliminant.internal.compute.formula.read.Lexicon.Signature;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a letter or an upright word: an indeterminate, a defined value, or a function's value. */
record NameReader(TermReader reader) {
  /** The letters that are variables by custom, and are never written as an index. */
  static final String VARIABLES = "[txyz]";

  /** A function with its indices and arguments. */
  record Use(Signature function, List<Subterm> indices, List<Subterm> arguments, Span span) {
    Subterm with(List<Subterm> others) {
      boolean plain = function.indices() == 0 && !indices.isEmpty();
      return application(
          function.name(),
          plain ? List.of() : indices,
          plain ? Stream.concat(indices.stream(), others.stream()).toList() : others,
          span);
    }

    /** The names of the parameters that the arguments go to. */
    List<String> parameters() {
      List<String> all = function.parameters();
      return all.subList(all.size() - arguments.size(), all.size());
    }
  }

  static Subterm application(
      String name, List<Subterm> indices, List<Subterm> arguments, Span span) {
    return Subterm.of(
        Kind.APPLICATION, name, span, Subterm.list(indices, span), Subterm.list(arguments, span));
  }

  /** How many of a function's first parameters could be written as indices. */
  static int countingParameters(Signature function) {
    return (int) function.parameters().stream().takeWhile(p -> !p.matches(VARIABLES)).count();
  }

  /** The factor that begins with the letter or word just taken. */
  Subterm read(TexAtom first, AtomCursor in) {
    FormulaScope scope = reader.scope;
    if (first.is(TexAtom.Kind.WORD) && !scope.defines(first.text())) {
      return new Operators(reader).read(first, in);
    }
    Scripts scripts = Scripts.read(in);
    List<Subterm> indices =
        scripts.below().map(below -> reader.indices.read(first.text(), below)).orElse(List.of());
    Optional<TexAtom> bracket = in.peek().filter(NameReader::mayHoldArguments);
    String primed = first.text() + "'".repeat(scripts.primes());
    // A prime is part of a name, unless only the name without it is defined.
    boolean differentiated =
        !scope.defines(primed) && !scope.defines(FormulaScope.member(primed, indices));
    for (String name : differentiated ? List.of(primed, first.text()) : List.of(primed)) {
      int primes = name.equals(primed) ? 0 : scripts.primes();
      Optional<Subterm> applied =
          applied(name, indices, bracket, in.since(first), primes, scripts, in);
      if (applied.isPresent()) {
        return applied.get();
      }
    }
    if (first.is(TexAtom.Kind.WORD)
        && scope.value(FormulaScope.member(primed, indices)).isEmpty()) {
      throw mismatch(first.text(), in.since(first));
    }
    Subterm term = value(primed, indices, in.since(first));
    reader.doubts.note(term, scripts, bracket);
    return reader.factors.raised(term, scripts);
  }

  private static boolean mayHoldArguments(TexAtom atom) {
    return atom.is(TexAtom.Kind.BRACKET)
        && !atom.text().equals("|")
        && atom.inside().stream().noneMatch(inner -> inner.is(TexAtom.Kind.TABLE));
  }

  private Subterm value(String name, List<Subterm> indices, Span span) {
    FormulaScope scope = reader.scope;
    boolean item =
        (indices.size() == 1 && scope.is(name, Shape.LIST))
            || (indices.size() == 2 && scope.is(name, Shape.MATRIX));
    String member = FormulaScope.member(name, indices);
    boolean defined = scope.value(member).isPresent();
    // A block may define f_k as a plain name, whose k is no index.
    if (defined && !indices.isEmpty() && indices.get(0).isName()) {
      if (scope.range(indices.get(0).text()).isPresent()) {
        throw new Problem(
            span,
            member + " is one value, and does not change with its index",
            "define it with braces around the index");
      }
      return Subterm.letter(member, span);
    }
    return new Subterm(item && !defined ? Kind.ITEM : Kind.LETTER, name, indices, span);
  }

  /** The value of a function or a polynomial of that name, with all that follows it. */
  private Optional<Subterm> applied(
      String name,
      List<Subterm> indices,
      Optional<TexAtom> bracket,
      Span span,
      int primes,
      Scripts scripts,
      AtomCursor in) {
    Optional<TexAtom> round = bracket.filter(atom -> atom.text().equals("("));
    int count =
        round.map(b -> TexAtom.split(b.inside(), atom -> atom.isAny(",")).size()).orElse(-1);
    Optional<Signature> called =
        candidates(name, indices).filter(one -> arity(one, indices) == count).findFirst();
    Optional<Subterm> order =
        scripts.order().map(reader::inside).or(() -> Derivatives.order(primes, span));
    Optional<Use> bare = called.isPresent() ? Optional.empty() : bare(name, indices, span);
    Optional<Subterm> sequence =
        bare.filter(use -> use.arguments().isEmpty()).map(use -> use.with(List.of()));
    Optional<Subterm> polynomial =
        new PolynomialValues(reader).of(sequence.orElse(value(name, indices, span)), round, order);
    if (called.isPresent()
        || (polynomial.isPresent() && round.filter(Doubts::isLone).isPresent())) {
      TexAtom arguments = in.take();
      if (scripts.above().isPresent() && scripts.order().isEmpty()) {
        throw new Problem(
            span,
            "this could be a power of the value, or of the function",
            "for a power of the value, put the exponent after the bracket");
      }
      Span whole = span.to(arguments.span());
      Subterm term =
          called.isPresent()
              ? derived(use(called.get(), name, indices, reader.listed(arguments), whole), order)
              : polynomial.orElseThrow().at(whole);
      return Optional.of(reader.factors.scripted(term, arguments, in));
    }
    if (bare.isEmpty() && (order.isEmpty() || polynomial.isEmpty())) {
      return Optional.empty();
    }
    // F_n(F_n + 1) is a product, but f(x, y) is a slip where f has one argument.
    if (bracket.filter(next -> sequence.isEmpty() || Doubts.isLone(next)).isPresent()) {
      throw mismatch(name, span.to(bracket.get().span()));
    }
    Subterm term = bare.map(use -> derived(use, order)).orElseGet(polynomial::orElseThrow);
    return Optional.of(scripts.order().isPresent() ? term : reader.factors.raised(term, scripts));
  }

  private Problem mismatch(String name, Span span) {
    return new Problem(
        span,
        name + " is not defined with these indices and arguments",
        "define it so in the block, or write \\cdot for a product");
  }

  private Subterm derived(Use use, Optional<Subterm> order) {
    if (order.isPresent() && use.arguments().size() != 1) {
      throw new Problem(
          use.span(),
          "a prime needs a function of one variable",
          "write the derivative with \\partial");
    }
    return order.isEmpty()
        ? use.with(use.arguments())
        : reader.derivatives.partial(use, List.of(new Derivatives.Step(0, order.get())));
  }

  /** A function that is written without its arguments has its own parameters for them. */
  Optional<Use> bare(String name, List<Subterm> indices, Span span) {
    Subterm value = value(name, indices, span);
    List<Signature> all = candidates(name, indices).toList();
    if (all.isEmpty() || !(reader.scope.isIndeterminate(value) || isMember(all, indices))) {
      return Optional.empty();
    }
    Signature function =
        all.stream()
            .filter(one -> all.size() == 1 || arity(one, indices) == 0)
            .findFirst()
            .orElseThrow(
                () -> new Problem(span, name + " has several meanings", "write its arguments"));
    List<String> parameters = function.parameters();
    List<Subterm> arguments =
        parameters.subList(parameters.size() - arity(function, indices), parameters.size()).stream()
            .map(parameter -> Subterm.letter(parameter, span))
            .toList();
    return Optional.of(use(function, name, indices, arguments, span));
  }

  /** F_0 belongs to the family F_n, even if it is defined by itself. */
  private static boolean isMember(List<Signature> functions, List<Subterm> indices) {
    return !indices.isEmpty()
        && functions.stream().anyMatch(one -> one.indices() > 0 && one.parameters().isEmpty());
  }

  private static Use use(
      Signature function, String name, List<Subterm> indices, List<Subterm> arguments, Span span) {
    return new Use(function, function.name().equals(name) ? indices : List.of(), arguments, span);
  }

  /** The functions that a letter with indices may be: a family, one member, or f(k, x). */
  private Stream<Signature> candidates(String name, List<Subterm> indices) {
    List<Signature> named = reader.scope.functions(name);
    List<Signature> found = new ArrayList<>(named);
    found.removeIf(one -> one.indices() != indices.size());
    if (found.isEmpty() && !indices.isEmpty()) {
      for (Signature member : reader.scope.functions(FormulaScope.member(name, indices))) {
        found.add(member);
      }
      named.stream()
          .filter(one -> one.indices() == 0 && countingParameters(one) >= indices.size())
          .forEach(found::add);
    }
    return found.stream();
  }

  /** How many arguments are left to be written in brackets. */
  private static int arity(Signature function, List<Subterm> indices) {
    boolean takesIndices = function.indices() == 0 && !function.name().matches(".*[0-9]'*");
    return function.parameters().size() - (takesIndices ? indices.size() : 0);
  }
}
