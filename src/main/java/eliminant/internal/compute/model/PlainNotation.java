package eliminant.internal.compute.model;

import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes values and expressions on one line, in the explicit notation that the language reads. */
public final class PlainNotation {
  /** How tightly an expression holds together, loosest first. */
  private enum Binding {
    EQUATION,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  private final List<Entry> entries;

  private PlainNotation(List<Entry> entries) {
    this.entries = entries;
  }

  /** {@code 3*x^2 - 1/2}, {@code [[1, 2], [3, 4]]}; the text of a table's cell is as it stands. */
  public static String of(Value value) {
    return value.accept(
        new Value.Visitor<String>() {
          @Override
          public String visit(Value.Scalar scalar) {
            return scalar.value().toString();
          }

          @Override
          public String visit(Value.Surd surd) {
            return of(Literals.of(surd), Transcript.EMPTY);
          }

          @Override
          public String visit(Value.Factored factored) {
            return factored.factors().toString();
          }

          @Override
          public String visit(Value.Equation equation) {
            return equation.left() + " = " + equation.right();
          }

          @Override
          public String visit(Value.Sequence list) {
            return list(list.items(), PlainNotation::of);
          }

          @Override
          public String visit(Value.Fields record) {
            return record(record.parts(), PlainNotation::of);
          }

          @Override
          public String visit(Value.Solved solved) {
            return SolutionFields.text(solved.solutions());
          }

          @Override
          public String visit(Value.Plot plot) {
            String curves = list(plot.curves(), Quotient::toString);
            return "plot(" + curves + ", [" + plot.x() + ", " + plot.y() + "])";
          }

          @Override
          public String visit(Value.Text text) {
            return text.text();
          }
        });
  }

  /** An expression of the transcript, with a definition as its name and a step as its call. */
  public static String of(Expr expr, Transcript transcript) {
    return new PlainNotation(transcript.entries()).write(expr);
  }

  /** A function or an assertion of the transcript, as the line of a script. */
  public static String of(Entry.Function function, Transcript transcript) {
    return head(function.name(), function.indices(), function.parameters())
        + " = "
        + of(function.body(), transcript);
  }

  public static String of(Entry.Assertion claim, Transcript transcript) {
    PlainNotation writer = new PlainNotation(transcript.entries());
    Expr given = claim.given();
    return String.join(
            " ",
            claim.kind().keyword(),
            writer.write(claim.left()),
            claim.relation().sign(),
            writer.write(claim.right()))
        + (claim.counters().isEmpty() ? "" : " for " + writer.counters(claim.counters()))
        + (given == null ? "" : " given " + writer.write(given));
  }

  /** A name with its indices and arguments, of which there may be none. */
  public static String head(String name, List<String> indices, List<String> arguments) {
    return name + bracketed("_{", indices, "}") + bracketed("(", arguments, ")");
  }

  private static String bracketed(String open, List<String> items, String close) {
    return items.isEmpty() ? "" : open + String.join(", ", items) + close;
  }

  private List<String> all(List<Expr> exprs) {
    return exprs.stream().map(this::write).toList();
  }

  private String counters(List<Expr.Counter> counters) {
    return counters.stream()
        .map(counter -> counter.name() + " in " + write(counter.list()))
        .collect(Collectors.joining(", "));
  }

  private static <T> String list(List<T> items, Function<T, String> writer) {
    return items.stream().map(writer).collect(Collectors.joining(", ", "[", "]"));
  }

  private static <T> String record(Map<String, T> parts, Function<T, String> writer) {
    return parts.entrySet().stream()
        .map(part -> part.getKey() + ": " + writer.apply(part.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private String write(Expr expr) {
    return expr.accept(
        new Expr.Visitor<String>() {
          @Override
          public String visit(Expr.Constant constant) {
            return constant.value().toString();
          }

          @Override
          public String visit(Expr.Indeterminate letter) {
            return letter.symbol().toString();
          }

          @Override
          public String visit(Expr.Ref ref) {
            return reference(entries.get(ref.entry()));
          }

          @Override
          public String visit(Expr.Negation negation) {
            return "-" + write(negation.operand(), Binding.PRODUCT);
          }

          @Override
          public String visit(Expr.Sum sum) {
            return sum(sum.terms());
          }

          @Override
          public String visit(Expr.Product product) {
            return product(product.factors());
          }

          @Override
          public String visit(Expr.Division division) {
            return first(division.dividend()) + "/" + write(division.divisor(), Binding.POWER);
          }

          @Override
          public String visit(Expr.Power power) {
            return write(power.base(), Binding.ATOM) + "^" + write(power.exponent(), Binding.ATOM);
          }

          @Override
          public String visit(Expr.Equation equation) {
            return write(equation.left()) + " = " + write(equation.right());
          }

          @Override
          public String visit(Expr.Sequence list) {
            return list(list.items(), PlainNotation.this::write);
          }

          @Override
          public String visit(Expr.Fields record) {
            return record(record.parts(), PlainNotation.this::write);
          }

          @Override
          public String visit(Expr.Index index) {
            return write(index.target(), Binding.ATOM)
                + list(index.indices(), PlainNotation.this::write);
          }

          @Override
          public String visit(Expr.Field field) {
            return write(field.target(), Binding.ATOM) + "." + field.name();
          }

          @Override
          public String visit(Expr.Local local) {
            return local.name();
          }

          @Override
          public String visit(Expr.Range range) {
            return write(range.from()) + ".." + write(range.to());
          }

          @Override
          public String visit(Expr.Comprehension family) {
            return "[" + write(family.item()) + " for " + counters(family.counters()) + "]";
          }

          @Override
          public String visit(Expr.Call call) {
            return call.function() + bracketed("(", all(call.arguments()), ")");
          }

          @Override
          public String visit(Expr.Apply apply) {
            return head(apply.name(), all(apply.indices()), all(apply.arguments()));
          }

          @Override
          public String visit(Expr.Each each) {
            return write(each.list());
          }

          @Override
          public String visit(Expr.Text text) {
            return text.text();
          }
        });
  }

  private String write(Expr expr, Binding needed) {
    return binding(expr).compareTo(needed) >= 0 ? write(expr) : "(" + write(expr) + ")";
  }

  private String reference(Entry entry) {
    if (entry instanceof Entry.Step step) {
      return head(step.function(), List.of(), all(step.exprs()));
    }
    return ((Entry.Naming) entry).name();
  }

  private String sum(List<Expr> terms) {
    StringBuilder text = new StringBuilder(first(terms.get(0)));
    for (Expr term : terms.subList(1, terms.size())) {
      if (term instanceof Expr.Negation negation) {
        text.append(" - ").append(write(negation.operand(), Binding.PRODUCT));
      } else {
        text.append(" + ").append(write(term, Binding.PRODUCT));
      }
    }
    return text.toString();
  }

  private String product(List<Expr> factors) {
    StringBuilder text = new StringBuilder(first(factors.get(0)));
    for (Expr factor : factors.subList(1, factors.size())) {
      text.append('*').append(write(factor, Binding.POWER));
    }
    return text.toString();
  }

  /** A first operand needs no brackets for its sign. */
  private String first(Expr expr) {
    return expr instanceof Expr.Sum || expr instanceof Expr.Range
        ? "(" + write(expr) + ")"
        : write(expr);
  }

  private static Binding binding(Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      Rational number = constant.value();
      return number.signum() < 0
          ? Binding.SUM
          : number.isInteger() ? Binding.ATOM : Binding.PRODUCT;
    }
    if (expr instanceof Expr.Equation || expr instanceof Expr.Range) {
      return Binding.EQUATION;
    }
    if (expr instanceof Expr.Sum || expr instanceof Expr.Negation) {
      return Binding.SUM;
    }
    if (expr instanceof Expr.Product || expr instanceof Expr.Division) {
      return Binding.PRODUCT;
    }
    return expr instanceof Expr.Power ? Binding.POWER : Binding.ATOM;
  }
}
