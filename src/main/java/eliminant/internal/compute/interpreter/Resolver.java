package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.compute.syntax.ExprSyntax;
import eliminant.internal.compute.syntax.IndexedName;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.ScriptReader;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.compute.syntax.StatementSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Looks over the names of one statement before anything in it is computed. */
public final class Resolver {
  private final String typed;
  private final Environment environment;
  private final Set<String> spoiled;
  private final Map<String, Problem> problems = new LinkedHashMap<>();
  private final Map<String, ExprSyntax.Name> names = new LinkedHashMap<>();
  private final List<Problem> foreign = new ArrayList<>();

  /** The counters and parameters around the part that is being read. */
  private final List<ExprSyntax.Name> locals = new ArrayList<>();

  /** The counters that range over whole numbers. */
  private final Set<String> integers = new HashSet<>();

  /** The key of the family that is being defined, which may refer to itself. */
  private String family = "";

  /** Reads the expressions. The spoiled names are those whose definitions have failed. */
  public Resolver(
      String typed, Environment environment, Set<String> spoiled, List<ExprSyntax> nodes) {
    this.typed = typed;
    this.environment = environment;
    this.spoiled = spoiled;
    nodes.forEach(this::visit);
  }

  public Resolver(
      String typed, Environment environment, Set<String> spoiled, StatementSyntax statement) {
    this(typed, environment, spoiled, List.of());
    if (statement instanceof StatementSyntax.Definition definition) {
      visit(definition.value());
    } else if (statement instanceof StatementSyntax.Show show) {
      visit(show.value());
    } else if (statement instanceof StatementSyntax.Function function) {
      locals.addAll(function.locals());
      if (!function.indices().isEmpty()) {
        family =
            Entry.Function.key(
                function.name(), function.indices().size(), function.parameters().size());
      }
      visit(function.body());
    } else if (statement instanceof StatementSyntax.Claim claim) {
      visitUnder(
          claim.counters(),
          Stream.of(claim.left(), claim.right(), claim.given()).filter(Objects::nonNull).toList());
    }
  }

  /** Each different fault, at the first place where it occurs. */
  public List<Problem> problems() {
    return List.copyOf(problems.values());
  }

  /** The first occurrence of each name. */
  public List<ExprSyntax.Name> names() {
    return List.copyOf(names.values());
  }

  /** What is valid, but probably not what the author meant. */
  public List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>(foreign);
    warnings.addAll(NameWarnings.among(names(), environment));
    return warnings;
  }

  boolean canRun() {
    return problems.isEmpty() && names.keySet().stream().noneMatch(spoiled::contains);
  }

  private void visitUnder(List<ExprSyntax.Counter> counters, List<ExprSyntax> nodes) {
    for (ExprSyntax.Counter counter : counters) {
      visit(counter.list());
      locals.add(counter.name());
      if (counter.list() instanceof ExprSyntax.Range) {
        integers.add(counter.name().name());
      }
    }
    nodes.forEach(this::visit);
    locals.subList(locals.size() - counters.size(), locals.size()).clear();
  }

  private boolean isLocal(String name) {
    return locals.stream().anyMatch(local -> local.name().equals(name));
  }

  private void visit(ExprSyntax node) {
    if (node instanceof ExprSyntax.Comprehension list) {
      visitUnder(list.counters(), List.of(list.item()));
      return;
    }
    if (node instanceof ExprSyntax.Name name) {
      visitName(name);
    } else if (node instanceof ExprSyntax.Call call) {
      visitCall(call);
    } else if (node instanceof ExprSyntax.Index index
        && index.target() instanceof ExprSyntax.Name name) {
      visitIndexed(name);
    } else if (node instanceof ExprSyntax.Product product) {
      for (int i = 1; i < product.children().size(); i++) {
        visitNeighbours(product.children().get(i - 1), product.children().get(i));
      }
    }
    node.children().forEach(this::visit);
  }

  private void visitName(ExprSyntax.Name name) {
    ExprSyntax.Bracket bracket = name.bracket();
    if (isLocal(name.name())) {
      if (bracket != null && bracket.lone()) {
        applied(name, bracket.span(), ValueOps.of(0), 1);
      }
      return;
    }
    names.putIfAbsent(name.name(), name);
    foreign.addAll(NameWarnings.hidden(name, locals, environment));
    Optional<Value> value = definition(name);
    List<String> forms = forms(name.name(), false);
    if (value.isPresent() && bracket != null && (bracket.lone() || !isNumber(value.get()))) {
      applied(name, bracket.span(), value.get(), 1);
    } else if (!forms.isEmpty() && !spoiled.contains(name.name())) {
      report(name.span(), name.name() + " is a function", "write " + String.join(" or ", forms));
    } else if (value.isEmpty()
        && !spoiled.contains(name.name())
        && Symbol.parse(name.name()).isEmpty()
        && !Expr.Text.WORDS.contains(name.name())) {
      report(
          name.span(),
          "unknown name " + ValuePhrases.clip(name.name()),
          IndexedName.of(name.name())
              .map(
                  meant ->
                      "for a computed index, write "
                          + PlainNotation.head(meant.letter(), meant.indices(), List.of()))
              .filter(any -> !locals.isEmpty() || !environment.ranges().isEmpty())
              .orElseGet(() -> Suggestions.forName(name.name(), environment.names())));
    } else if (value.isEmpty()) {
      NameWarnings.foreign(name).ifPresent(foreign::add);
    }
  }

  /** {@code Sqrt[2]}: an undefined name has no items, so this may be a call of Mathematica's. */
  private void visitIndexed(ExprSyntax.Name name) {
    if (definition(name).isEmpty() && !isLocal(name.name()) && !spoiled.contains(name.name())) {
      Suggestions.forIndexed(name.name(), environment.names())
          .ifPresent(
              hint -> report(name.span(), "unknown name " + ValuePhrases.clip(name.name()), hint));
    }
  }

  private void visitCall(ExprSyntax.Call call) {
    ExprSyntax.Name name = call.function();
    Optional<Builtin> function = Functions.named(name.name());
    Optional<Value> value = definition(name);
    ExprSyntax.Bracket bracket = name.bracket();
    List<String> forms = forms(name.name(), call.indices() > 0);
    boolean known =
        !environment.meanings(name.name(), call.indices(), call.arguments()).isEmpty()
            || family.equals(Entry.Function.key(name.name(), call.indices(), call.arguments()));
    if (spoiled.contains(name.name()) && (function.isEmpty() || known)) {
      names.putIfAbsent(name.name(), name);
    } else if (call.indices() == 0
        && isLocal(name.name())
        && function.isEmpty()
        && bracket != null) {
      applied(name, bracket.span(), ValueOps.of(0), call.arguments());
    } else if (known) {
      return;
    } else if (!forms.isEmpty() && function.isEmpty()) {
      report(
          call.span(),
          "this call fits no definition of " + name.name(),
          "write " + String.join(" or ", forms));
    } else if (call.indices() > 0 && call.arguments() == 0) {
      if (value.orElse(null) instanceof Value.Sequence) {
        report(
            call.span(),
            quote(call.span()) + " is ambiguous: " + name.name() + " is a list",
            "write " + name.name() + "[k] for an item, or use another letter");
      }
    } else if (function.isPresent()) {
      try {
        function.get().signature().require(call.children().size());
      } catch (AlgebraException wrong) {
        report(call.span(), String.valueOf(wrong.getMessage()), wrong.hint().orElseThrow());
      }
    } else if (value.isPresent() && bracket != null) {
      applied(name, bracket.span(), value.get(), call.children().size());
    } else {
      report(
          name.span(),
          "unknown function " + ValuePhrases.clip(name.name()),
          Symbol.parse(name.name()).isPresent()
              ? ForeignNames.forLetter(name.name())
                  .orElse("a letter is an indeterminate; for the values of a polynomial, use subs")
              : Suggestions.forFunction(name.name(), environment.names()));
    }
  }

  /** How the author's functions of this name are called: the families, or the others. */
  private List<String> forms(String name, boolean indexed) {
    return environment.functions().stream()
        .filter(function -> function.name().equals(name) && function.indices().isEmpty() != indexed)
        .map(function -> PlainNotation.head(name, function.indices(), function.parameters()))
        .toList();
  }

  /** {@code f(2)}, where f is defined. */
  private void applied(ExprSyntax.Name name, Span bracket, Value value, int arguments) {
    String f = quote(name.span());
    String inside = quote(new Span(bracket.start() + 1, bracket.end() - 1));
    List<Symbol> letters = ValueOps.symbolsIn(value);
    String hint;
    if (value instanceof Value.Sequence) {
      hint = "write %s[%s] for an item, or %s*(…) for a product".formatted(f, inside, f);
    } else if (arguments == 1) {
      hint =
          "write subs(%s, %s, %s) for its value there, or %s*(%s) for the product"
              .formatted(f, letters.isEmpty() ? "x" : letters.get(0), inside, f, inside);
    } else {
      String unknowns = letters.size() == arguments ? letters.toString() : "[x, y]";
      hint = "write subs(%s, %s, [%s]) for its value there".formatted(f, unknowns, inside);
    }
    String verdict = arguments == 1 ? " is ambiguous: " : " cannot be read: ";
    report(
        name.span().to(bracket),
        f + "(" + inside + ")" + verdict + f + " is a value, not a function",
        hint);
  }

  /** {@code x^2y} is a product, but {@code x^2n} may not be when n is a number. */
  private void visitNeighbours(ExprSyntax before, ExprSyntax after) {
    if (before instanceof ExprSyntax.Power power
        && power.exponent() instanceof ExprSyntax.Literal exponent
        && after instanceof ExprSyntax.Name name
        && exponent.span().end() == name.span().start()
        && (definition(name).filter(Resolver::isNumber).isPresent()
            || (isLocal(name.name()) && integers.contains(name.name())))) {
      Span whole = power.span().to(name.span());
      String n = quote(name.span());
      report(
          whole,
          quote(whole) + " is ambiguous: " + n + " is a number",
          "write %s^(%s*%s) or %s*%s"
              .formatted(
                  quote(power.base().span()), quote(exponent.span()), n, quote(power.span()), n));
    }
  }

  private Optional<Value> definition(ExprSyntax.Name name) {
    return spoiled.contains(name.name()) || isLocal(name.name())
        ? Optional.empty()
        : environment.lookUp(name.name()).map(Entry.Operand::value);
  }

  private static boolean isNumber(Value value) {
    return ValueOps.asScalar(value).flatMap(Quotient::asNumber).isPresent();
  }

  private String quote(Span span) {
    return ScriptReader.quote(typed, span);
  }

  private void report(Span span, String message, String hint) {
    problems.putIfAbsent(message, new Problem(span, message, hint));
  }
}
