package eliminant.internal.compute.export;

import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Writes expressions in a system's language, and notes the letters that they use. */
final class ExprWriter {
  /** Python's parser gives up on deep nesting, and on a long chain, which it nests too. */
  private static final int DEEPEST = 30;

  private static final int LONGEST_CHAIN = 40;
  private static final Pattern POSITIVE = Pattern.compile("[1-9][0-9]*");

  /** How tightly code holds together, loosest first. */
  private enum Binding {
    SUM,
    NEGATED,
    PRODUCT,
    POWER,
    ATOM
  }

  /** An integer of the host language would overflow or round if it met another. */
  private enum Type {
    INTEGER,
    SCALAR,
    ANY
  }

  private record Code(String text, Binding binding, Type type, int depth) {
    String within(Binding needed) {
      return binding.compareTo(needed) >= 0 ? text : "(" + text + ")";
    }
  }

  private final Dialect dialect;
  private final List<Entry> entries;
  private final ScalarInference scalars;
  private final Consumer<String> statements;
  private final SortedSet<Symbol> letters = new TreeSet<>();
  private int parts;

  /** The inner parts of a deep expression are given to the consumer, as assignments. */
  ExprWriter(Dialect dialect, List<Entry> entries, Consumer<String> statements) {
    this.dialect = dialect;
    this.entries = entries;
    this.scalars = new ScalarInference(entries);
    this.statements = statements;
  }

  SortedSet<Symbol> letters() {
    return letters;
  }

  String write(Expr expr) {
    return code(expr).text();
  }

  private Code code(Expr expr) {
    return expr.accept(
        new Expr.PlainVisitor<Code>() {
          @Override
          public Code visit(Expr.Constant constant) {
            Rational number = constant.value();
            return number.isInteger() && number.signum() >= 0
                ? atom(dialect.digits(number.numerator()), Type.INTEGER)
                : code(Literals.of(number));
          }

          @Override
          public Code visit(Expr.Indeterminate letter) {
            letters.add(letter.symbol());
            return atom(dialect.letter(letter.symbol()), Type.SCALAR);
          }

          @Override
          public Code visit(Expr.Ref ref) {
            return atom(Names.variable(entries.get(ref.entry()), ref.entry()), typeOf(ref));
          }

          @Override
          public Code visit(Expr.Negation negation) {
            return negated(code(negation.operand()));
          }

          @Override
          public Code visit(Expr.Sum sum) {
            return chain(codes(sum.terms()), Binding.SUM);
          }

          @Override
          public Code visit(Expr.Product product) {
            return chain(codes(product.factors()), Binding.PRODUCT);
          }

          @Override
          public Code visit(Expr.Division division) {
            return divided(code(division.dividend()), code(division.divisor()));
          }

          @Override
          public Code visit(Expr.Power power) {
            return raised(code(power.base()), code(power.exponent()));
          }

          @Override
          public Code visit(Expr.Equation equation) {
            return record(
                new Expr.Fields(Map.of("left", equation.left(), "right", equation.right())));
          }

          @Override
          public Code visit(Expr.Sequence list) {
            List<Code> items = codes(list.items());
            return over(items, dialect.list(texts(items)), Binding.ATOM, Type.ANY);
          }

          @Override
          public Code visit(Expr.Fields record) {
            return record(record);
          }

          @Override
          public Code visit(Expr.Index index) {
            Code item = code(index.target());
            for (Code position : codes(index.indices())) {
              item = call("item", Type.ANY, item, position);
            }
            return new Code(item.text(), item.binding(), typeOf(index), item.depth());
          }

          @Override
          public Code visit(Expr.Field field) {
            Code name = atom('"' + Names.field(field.name()) + '"', Type.ANY);
            return call("field", typeOf(field), code(field.target()), name);
          }

          @Override
          public Code visit(Expr.Text text) {
            // Any other text holds no mathematics.
            boolean word = Expr.Text.WORDS.contains(text.text());
            return atom(word ? '"' + text.text() + '"' : dialect.list(List.of()), Type.ANY);
          }
        });
  }

  private List<Code> codes(List<Expr> exprs) {
    List<Code> codes = new ArrayList<>();
    for (Expr expr : exprs) {
      codes.add(code(expr));
    }
    return codes;
  }

  private Code record(Expr.Fields record) {
    SortedMap<String, Code> fields = new TreeMap<>();
    new TreeMap<>(record.parts())
        .forEach((name, part) -> fields.put(Names.field(name), code(part)));
    SortedMap<String, String> texts = new TreeMap<>();
    fields.forEach((name, part) -> texts.put(name, part.text()));
    return over(List.copyOf(fields.values()), dialect.record(texts), Binding.ATOM, Type.ANY);
  }

  private Code negated(Code operand) {
    if (operand.type() == Type.ANY) {
      return call("times", Type.ANY, atom("-1", Type.INTEGER), operand);
    }
    String text = "-" + operand.within(Binding.PRODUCT);
    return over(List.of(operand), text, Binding.NEGATED, operand.type());
  }

  /** A sum or a product. */
  private Code chain(List<Code> operands, Binding binding) {
    if (operands.stream().anyMatch(operand -> operand.type() == Type.ANY)) {
      String routine = binding == Binding.SUM ? "plus" : "times";
      return operands.stream().reduce((a, b) -> call(routine, Type.ANY, a, b)).orElseThrow();
    }
    if (operands.size() > LONGEST_CHAIN) {
      int half = operands.size() / 2;
      Code first = chain(operands.subList(0, half), binding);
      Code second = chain(operands.subList(half, operands.size()), binding);
      return chain(List.of(first, second), binding);
    }
    Code first = operands.get(1).type() == Type.INTEGER ? exact(operands.get(0)) : operands.get(0);
    StringBuilder text = new StringBuilder(first.within(Binding.NEGATED));
    for (Code next : operands.subList(1, operands.size())) {
      if (binding == Binding.PRODUCT) {
        text.append('*').append(next.within(Binding.POWER));
      } else if (next.binding() == Binding.NEGATED) {
        text.append(" - ").append(next.text().substring(1));
      } else {
        text.append(" + ").append(next.within(Binding.PRODUCT));
      }
    }
    boolean signed = binding == Binding.PRODUCT && first.binding() == Binding.NEGATED;
    return over(operands, text.toString(), signed ? Binding.NEGATED : binding, Type.SCALAR);
  }

  private Code divided(Code dividend, Code divisor) {
    if (dividend.type() == Type.ANY) {
      return call("times", Type.ANY, dividend, divided(atom("1", Type.INTEGER), divisor));
    }
    Code above = divisor.type() == Type.SCALAR ? dividend : exact(dividend);
    // Without the spaces Singular would read x^2/3 as x to the power 2/3.
    String text = above.within(Binding.NEGATED) + " / " + divisor.within(Binding.POWER);
    Binding binding = above.binding() == Binding.NEGATED ? Binding.NEGATED : Binding.PRODUCT;
    return over(List.of(above, divisor), text, binding, Type.SCALAR);
  }

  private Code raised(Code base, Code exponent) {
    if (base.type() == Type.ANY || !POSITIVE.matcher(exponent.text()).matches()) {
      return call("raised", base.type() == Type.ANY ? Type.ANY : Type.SCALAR, base, exponent);
    }
    String text = exact(base).within(Binding.ATOM) + dialect.power + exponent.text();
    return over(List.of(base), text, Binding.POWER, Type.SCALAR);
  }

  private Code exact(Code code) {
    return code.type() == Type.INTEGER ? call("exact", Type.SCALAR, code) : code;
  }

  private Code call(String routine, Type type, Code... arguments) {
    String text = routine + "(" + String.join(", ", texts(List.of(arguments))) + ")";
    return over(List.of(arguments), text, Binding.ATOM, type);
  }

  private Type typeOf(Expr expr) {
    return scalars.isScalar(expr) ? Type.SCALAR : Type.ANY;
  }

  /** Code made of the given parts; a variable takes its place if it has grown too deep. */
  private Code over(List<Code> operands, String text, Binding binding, Type type) {
    int depth = 1;
    for (Code operand : operands) {
      depth = Math.max(depth, 1 + operand.depth());
    }
    if (depth <= DEEPEST) {
      return new Code(text, binding, type, depth);
    }
    String name = "part" + ++parts;
    statements.accept(dialect.assignment(name, "exact(" + text + ")"));
    return atom(name, type == Type.ANY ? Type.ANY : Type.SCALAR);
  }

  private static Code atom(String text, Type type) {
    return new Code(text, Binding.ATOM, type, 0);
  }

  private static List<String> texts(List<Code> codes) {
    return codes.stream().map(Code::text).toList();
  }
}
