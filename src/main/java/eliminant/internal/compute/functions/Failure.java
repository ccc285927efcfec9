package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValuePhrases;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A refusal met in working out an expression. On its way out it learns where, and in which case.
 */
public final class Failure extends AlgebraException {
  private static final long serialVersionUID = 1;

  private final AlgebraException refusal;
  private final transient List<Expr> trail = new ArrayList<>();
  private final transient Deque<String> cases = new ArrayDeque<>();
  private int part = -1;
  private @Nullable String call;

  private Failure(AlgebraException refusal) {
    super(String.valueOf(refusal.getMessage()), refusal.hint().orElse(null));
    this.refusal = refusal;
  }

  public static Failure of(AlgebraException refusal) {
    return refusal instanceof Failure failure ? failure : new Failure(refusal);
  }

  /** Blames one of the children of the innermost expression. */
  public Failure atPart(int position) {
    part = position;
    return this;
  }

  public Failure within(Expr expr) {
    trail.add(expr);
    return this;
  }

  /** Names a case around those named so far. */
  public Failure inCase(String name, Value value) {
    cases.push(name + " = " + ValuePhrases.clip(PlainNotation.of(value)));
    return this;
  }

  /** Names the call of an author's function, unless one inside it is named already. */
  Failure inCall(String written) {
    if (call == null) {
      call = written + (cases.isEmpty() ? "" : ", for " + String.join(", ", cases));
    }
    cases.clear();
    return this;
  }

  public AlgebraException refusal() {
    return refusal;
  }

  /** The expressions that were being worked out, the innermost first. */
  public List<Expr> trail() {
    return trail;
  }

  /** The child of the innermost expression that is to blame; negative for none. */
  public int part() {
    return part;
  }

  public List<String> details() {
    return call == null ? List.of() : List.of("in " + call);
  }

  @Override
  public String getMessage() {
    return super.getMessage() + (cases.isEmpty() ? "" : " for " + String.join(", ", cases));
  }
}
