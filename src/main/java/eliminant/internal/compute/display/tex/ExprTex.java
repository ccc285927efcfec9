package eliminant.internal.compute.display.tex;

import eliminant.algebra.Limits;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.compute.notation.RangeTex;
import eliminant.internal.compute.notation.SystemTex;
import eliminant.internal.compute.notation.Tex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Writes the expressions of one transcript as TeX.
 *
 * <p>A definition is written as its name only while the reader can see what the name stands for:
 * one that is not displayed, or whose name has since been given to another, is written out.
 */
public final class ExprTex implements CallTex.Writer {
  /** The most parts that an expression may have; a longer one is better told by its value. */
  private static final int MOST_PARTS = 400;

  private static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final List<Entry> entries;
  private final Environment environment;

  /** The position of the displayed definition that each name now stands for. */
  private final Map<String, Integer> names = new HashMap<>();

  private final Set<String> functions = new TreeSet<>();
  private final IdentityNames identities;
  private int partsLeft;

  public ExprTex(Transcript transcript) {
    this.entries = transcript.entries();
    this.environment = Environment.of(entries);
    this.identities = new IdentityNames(entries);
  }

  /** Notes that the definition at a position is displayed, and tells whether its name is new. */
  public boolean define(String name, int position) {
    return names.put(name, position) == null;
  }

  /** The expression; empty if it is too long to be read. */
  public Optional<String> write(Expr expr) {
    return bounded(() -> of(expr).link());
  }

  static Tex applied(String name, List<Tex> indices, List<Tex> arguments) {
    String stem = indices.isEmpty() ? name : name.replace("'", "");
    String head =
        LetterTex.name(stem)
            + (indices.isEmpty() ? "" : CallTex.under(Tex.joined(indices, ",")))
            + name.substring(stem.length());
    return arguments.isEmpty() ? Tex.atom(head) : Tex.call(head, arguments);
  }

  @Override
  public boolean statesEquations(Expr expr) {
    return Exprs.anyPart(
            expr,
            part ->
                part instanceof Expr.Equation
                    || (part instanceof Expr.Ref ref
                        && (entries.get(ref.entry()) instanceof Entry.Function function
                            ? statesEquations(function.body())
                            : SystemTex.hasEquation(
                                Environment.valueOf(entries.get(ref.entry()))))))
        && !(expr instanceof Expr.Field field && List.of("left", "right").contains(field.name()));
  }

  <T> Optional<T> bounded(Supplier<T> writer) {
    partsLeft = MOST_PARTS;
    try {
      return Optional.of(writer.get());
    } catch (TooLong e) {
      return Optional.empty();
    }
  }

  /**
   * The names of the parts of a record, or the equations of the curves of a plot; none for any
   * other value, or where they cannot be written.
   */
  public List<String> parts(Entry.Operand operand) {
    Optional<Entry.Step> call = ValueForms.call(operand.expr(), entries);
    if (operand.value() instanceof Value.Fields record) {
      String order = identities.behind(operand.expr()).map(IdentityNames::order).orElse("");
      return record.parts().keySet().stream().map(name -> LetterTex.name(name + order)).toList();
    }
    if (operand.value() instanceof Value.Plot && call.isPresent()) {
      return bounded(() -> CallTex.of(call.get(), this).system().curves()).orElse(List.of());
    }
    return List.of();
  }

  /** The names of the functions whose notation has been used so far. */
  public Set<String> functions() {
    return Set.copyOf(functions);
  }

  @Override
  public Tex value(Value value, boolean whole) {
    return new ValueTex(whole ? ValueTex.Room.WHOLE : ValueTex.Room.CELL).tex(value);
  }

  @Override
  public Tex expression(Expr expr) {
    return of(expr);
  }

  private Tex of(Expr expr) {
    Limits.checkpoint();
    if (--partsLeft < 0) {
      throw new TooLong();
    }
    return expr.accept(
        new Expr.Visitor<Tex>() {
          @Override
          public Tex visit(Expr.Constant constant) {
            var writer = new ValueTex(ValueTex.Room.LINE);
            Tex number = writer.number(constant.value());
            if (!writer.whole()) {
              throw new TooLong();
            }
            return number;
          }

          @Override
          public Tex visit(Expr.Indeterminate letter) {
            return Tex.letter(letter.symbol());
          }

          @Override
          public Tex visit(Expr.Ref ref) {
            return reference(ref.entry());
          }

          @Override
          public Tex visit(Expr.Negation negation) {
            return of(negation.operand()).negated();
          }

          @Override
          public Tex visit(Expr.Sum sum) {
            return sum(sum.terms());
          }

          @Override
          public Tex visit(Expr.Product product) {
            return Tex.product(all(product.factors()));
          }

          @Override
          public Tex visit(Expr.Division division) {
            return of(division.dividend()).over(of(division.divisor()));
          }

          @Override
          public Tex visit(Expr.Power power) {
            return of(power.base()).power(of(power.exponent()).source());
          }

          @Override
          public Tex visit(Expr.Equation equation) {
            return Tex.equation(of(equation.left()), of(equation.right()));
          }

          @Override
          public Tex visit(Expr.Sequence list) {
            return sequence(list.items());
          }

          @Override
          public Tex visit(Expr.Fields record) {
            List<Tex> parts = new ArrayList<>();
            record.parts().forEach((name, part) -> parts.add(ValueTex.field(name, of(part))));
            return Tex.commas(parts).between("\\{", "\\}");
          }

          @Override
          public Tex visit(Expr.Index index) {
            functions.add("index");
            return of(index.target()).subscript(Tex.joined(all(index.indices()), ",").source());
          }

          @Override
          public Tex visit(Expr.Field field) {
            return field(field);
          }

          @Override
          public Tex visit(Expr.Local local) {
            return Tex.atom(LetterTex.name(local.name()));
          }

          @Override
          public Tex visit(Expr.Range range) {
            return new RangeTex(ExprTex.this).run(range).between("[", "]");
          }

          @Override
          public Tex visit(Expr.Comprehension family) {
            functions.add("family");
            return new RangeTex(ExprTex.this).family(family);
          }

          @Override
          public Tex visit(Expr.Call call) {
            functions.add(call.function());
            return Functions.named(call.function())
                .orElseThrow()
                .notation(new CallTex(call.function(), call.arguments(), null, ExprTex.this));
          }

          @Override
          public Tex visit(Expr.Apply apply) {
            return applied(apply.name(), all(apply.indices()), all(apply.arguments()));
          }

          @Override
          public Tex visit(Expr.Each each) {
            return of(each.list());
          }

          @Override
          public Tex visit(Expr.Text text) {
            return Tex.atom(LetterTex.text(text.text()));
          }
        });
  }

  List<Tex> all(List<Expr> exprs) {
    return exprs.stream().map(this::of).toList();
  }

  /** A sum within a sum keeps the brackets that grouped it, unless it only starts a chain. */
  private Tex sum(List<Expr> terms) {
    boolean grouped = terms.stream().skip(1).anyMatch(Expr.Sum.class::isInstance);
    Function<Expr, Tex> write =
        term -> grouped && term instanceof Expr.Sum ? of(term).between("(", ")") : of(term);
    return Tex.sum(terms.stream().map(write).toList());
  }

  private Tex reference(int entry) {
    if (entries.get(entry) instanceof Entry.Step step) {
      functions.add(step.function());
      return Functions.of(step)
          .notation(
              new CallTex(
                  step.function(), step.exprs(), environment.varies(entry) ? null : step, this));
    }
    Entry.Definition definition = (Entry.Definition) entries.get(entry);
    return isNamed(entry)
        ? new Tex(false, LetterTex.name(definition.name()), Tex.Binding.NAME, Tex.Height.LINE)
        : of(definition.operand().expr());
  }

  private boolean isNamed(int entry) {
    return entries.get(entry) instanceof Entry.Definition definition
        && names.getOrDefault(definition.name(), -1) == entry;
  }

  private Tex sequence(List<Expr> items) {
    List<List<Expr>> rows = new ArrayList<>();
    for (Expr item : items) {
      if (item instanceof Expr.Sequence row
          && !row.items().isEmpty()
          && row.items().stream().noneMatch(Expr.Sequence.class::isInstance)) {
        rows.add(row.items());
      }
    }
    boolean matrix =
        rows.size() == items.size() && rows.stream().map(List::size).distinct().count() == 1;
    return matrix
        ? Tex.matrix(rows.stream().map(this::all).toList())
        : Tex.commas(all(items)).between("[", "]");
  }

  private Tex field(Expr.Field field) {
    Optional<Entry.Step> identity =
        identities.behind(field.target()).filter(any -> !environment.varies(field));
    if (identity.isEmpty()) {
      functions.add("." + field.name());
      String head = "\\operatorname{" + LetterTex.escape(field.name()) + "}";
      Tex target = of(field.target());
      return target.isAtom() && target.body().endsWith("\\}")
          ? Tex.of(head + target.body(), Tex.Binding.ATOM, List.of(target))
          : Tex.call(head, List.of(target));
    }
    functions.add(identity.get().function());
    String head = IdentityNames.part(field.name(), identity.get());
    if (field.target() instanceof Expr.Ref ref && isNamed(ref.entry())) {
      return identities.isUnmistakable(field.name(), identity.get())
          ? new Tex(false, head, Tex.Binding.NAME, Tex.Height.LINE)
          : Tex.call(head, List.of(of(ref)));
    }
    List<Entry.Operand> inputs = identity.get().inputs();
    return Tex.call(head, List.of(of(inputs.get(0).expr()), of(inputs.get(1).expr())));
  }
}
