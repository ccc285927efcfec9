package eliminant.internal.compute;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.Entry.Operand;
import eliminant.internal.compute.syntax.Node;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Computes expressions that the {@link Resolver} has passed, recording each call as a step. */
final class Evaluator {
  private final Recorder recorder;
  private final List<Operand> holes;

  Evaluator(Recorder recorder, List<Operand> holes) {
    this.recorder = recorder;
    this.holes = holes;
  }

  /** The operand; a refusal is thrown as a {@link Problem} at the smallest part to blame. */
  Operand evaluate(Node node) {
    Limits.checkpoint();
    List<Operand> parts = new ArrayList<>();
    for (Node child : node.children()) {
      parts.add(evaluate(child));
    }
    try {
      return combine(node, List.copyOf(parts));
    } catch (AlgebraException refusal) {
      throw node instanceof Node.Call call && refusal instanceof Argument.Refusal wrong
          ? wrongArgument(call, wrong)
          : problem(culprit(node, parts), refusal);
    }
  }

  private Operand combine(Node node, List<Operand> parts) {
    if (node instanceof Node.Literal literal) {
      return Operands.constant(literal.value());
    }
    if (node instanceof Node.Name name) {
      return recorder
          .ledger()
          .lookUp(name.name())
          .orElseGet(() -> Operands.indeterminate(Symbol.of(name.name())));
    }
    if (node instanceof Node.Hole hole) {
      if (hole.position() >= holes.size()) {
        throw new AlgebraException("the character U+FFFC is not part of the notation");
      }
      return holes.get(hole.position());
    }
    if (node instanceof Node.Call call) {
      return recorder.call(Functions.named(call.function().name()).orElseThrow(), parts);
    }
    if (node instanceof Node.Negation) {
      return Operands.negation(parts.get(0));
    }
    if (node instanceof Node.Sum) {
      return Operands.sum(parts);
    }
    if (node instanceof Node.Product) {
      return Operands.product(parts);
    }
    if (node instanceof Node.Division) {
      return Operands.division(parts.get(0), parts.get(1));
    }
    if (node instanceof Node.Power) {
      return Operands.power(parts.get(0), parts.get(1));
    }
    if (node instanceof Node.Sequence) {
      return Operands.sequence(parts);
    }
    if (node instanceof Node.Fields record) {
      return Operands.fields(record.names(), parts);
    }
    if (node instanceof Node.Index) {
      return Operands.index(parts.get(0), parts.subList(1, parts.size()));
    }
    if (node instanceof Node.Field field) {
      return Operands.field(parts.get(0), field.field().name());
    }
    return parts.get(0); // A group.
  }

  private static Span culprit(Node node, List<Operand> parts) {
    if (node instanceof Node.Division division
        && Values.asScalar(parts.get(1).value()).filter(Quotient::isZero).isPresent()) {
      return division.divisor().span();
    }
    if (node instanceof Node.Power power && Values.asWhole(parts.get(1).value()).isEmpty()) {
      return power.exponent().span();
    }
    return node instanceof Node.Field field ? field.field().span() : node.span();
  }

  private Problem wrongArgument(Node.Call call, Argument.Refusal wrong) {
    if (wrong.position() < 0) {
      return problem(call.span(), wrong);
    }
    Node argument = call.children().get(wrong.position());
    Optional<Node.Name> defined = wrong.wantsLetter() ? definedLetter(argument) : Optional.empty();
    return defined
        .map(
            name ->
                new Problem(
                    name.span(),
                    String.valueOf(wrong.getMessage()),
                    name.name() + " was given a value earlier: use another name there"))
        .orElseGet(() -> problem(argument.span(), wrong));
  }

  /** The letter, alone or in a list, that would have done had it not been given a value. */
  private Optional<Node.Name> definedLetter(Node node) {
    if (node instanceof Node.Name name && Symbol.parse(name.name()).isPresent()) {
      return recorder
          .ledger()
          .lookUp(name.name())
          .filter(known -> Values.asScalar(known.value()).flatMap(Quotient::asSymbol).isEmpty())
          .map(unused -> name);
    }
    return node instanceof Node.Sequence
        ? node.children().stream().flatMap(item -> definedLetter(item).stream()).findFirst()
        : Optional.empty();
  }

  /** A refusal, given its place. The refusal stays as the cause. */
  static Problem problem(Span span, AlgebraException refusal) {
    return new Problem(
        span,
        refusal,
        refusal instanceof DetailedRefusal detailed ? detailed.details() : List.of());
  }
}
