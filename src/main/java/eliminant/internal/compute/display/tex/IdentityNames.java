package eliminant.internal.compute.display.tex;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.functions.Trait;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.LetterTex;
import java.util.List;
import java.util.Optional;

/** Names the parts of a result that has {@link Trait#NUMBERED_PARTS}: R_p, V_p, F_p and G_p. */
record IdentityNames(List<Entry> entries) {

  /** The call that the expression is, or is a name for. */
  Optional<Entry.Step> behind(Expr expr) {
    return ValueForms.call(expr, entries)
        .filter(step -> Functions.of(step).has(Trait.NUMBERED_PARTS));
  }

  static String part(String name, Entry.Step identity) {
    return LetterTex.name(name + order(identity));
  }

  /** Whether nothing else in the transcript could be meant by the name of this part. */
  boolean isUnmistakable(String name, Entry.Step identity) {
    String spelling = name + order(identity);
    Value part = ((Value.Fields) identity.output()).parts().get(name);
    for (Entry entry : entries) {
      if (entry instanceof Entry.Step other
          && other.function().equals(identity.function())
          && order(other).equals(order(identity))
          && !other.output().equals(identity.output())) {
        return false;
      }
      if (entry instanceof Entry.Definition definition) {
        Value value = definition.operand().value();
        if (definition.name().equals(spelling) ? !value.equals(part) : holds(value, spelling)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean holds(Value value, String letter) {
    return ValueOps.isScalar(value)
        && ValueOps.symbolsIn(value).stream().map(Symbol::toString).anyMatch(letter::equals);
  }

  /** The number p, which is the index of each name. */
  static String order(Entry.Step identity) {
    return PlainNotation.of(identity.inputs().get(identity.inputs().size() - 1).value());
  }
}
