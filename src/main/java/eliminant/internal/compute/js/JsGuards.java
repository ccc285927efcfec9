package eliminant.internal.compute.js;

import com.oracle.js.parser.ErrorManager;
import com.oracle.js.parser.Parser;
import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.ScriptEnvironment;
import com.oracle.js.parser.Source;
import com.oracle.js.parser.Token;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.LexicalContext;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.visitor.NodeVisitor;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Rewriting;
import eliminant.internal.compute.syntax.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites a script to pass the operands of each equality through a guard of {@code sandbox.js}.
 *
 * <p>Equality compares objects by identity and asks them nothing, so {@code degree(f, "x") === 2}
 * would be quietly false. Every other operator asks a value for a number, and is refused there.
 */
final class JsGuards extends NodeVisitor<LexicalContext> {
  private static final String GUARD = " 0n.$compared(";
  private static final Set<String> EQUALITIES = Set.of("==", "===", "!=", "!==");

  private final String script;
  private final Map<Integer, String> insertions = new HashMap<>();

  private JsGuards(String script) {
    super(new LexicalContext());
    this.script = script;
  }

  /** The guarded script; throws a {@link Problem} if it is not JavaScript. */
  static Rewriting guard(String script) {
    JsGuards guards = new JsGuards(script);
    ScriptEnvironment edition =
        ScriptEnvironment.builder()
            .ecmaScriptVersion(ScriptEnvironment.ES_STAGING)
            .allowBigInt(true)
            .classFields(true)
            .privateFieldsIn(true)
            .annexB(true)
            .build();
    try {
      new Parser(edition, Source.sourceFor("block", script), new ErrorManager.ThrowErrorManager())
          .parse()
          .accept(guards);
    } catch (ParserException unreadable) {
      int start = Math.max(0, Math.min(unreadable.getPosition(), script.length()));
      int end = Math.min(start + Token.descLength(unreadable.getToken()), script.length());
      throw new Problem(new Span(start, end), "SyntaxError: " + unreadable.getRawMessage(), null);
    }
    Rewriting guarded = new Rewriting();
    for (int at = 0; at <= script.length(); at++) {
      guarded.append(guards.insertions.getOrDefault(at, ""), at, at);
      if (at < script.length()) {
        guarded.append(script.substring(at, at + 1), at, at + 1);
      }
    }
    return guarded;
  }

  @Override
  public boolean enterBinaryNode(BinaryNode node) {
    // The parser makes up operators of its own, as for the default value of a parameter.
    String written = String.valueOf(node.tokenType().getName());
    if (EQUALITIES.contains(written)
        && script.startsWith(written, Token.descPosition(node.getToken()))
        && !isNothing(node.getLhs())
        && !isNothing(node.getRhs())) {
      surround(node.getLhs());
      surround(node.getRhs());
    }
    return true;
  }

  private void surround(Expression operand) {
    // The parser ends a tagged template before its closing mark.
    int finish = operand.getFinish();
    insertions.merge(operand.getStart(), GUARD, String::concat);
    insertions.merge(script.startsWith("`", finish) ? finish + 1 : finish, ")", String::concat);
  }

  /** Asking whether a value is null or undefined misleads nobody. */
  private static boolean isNothing(Expression side) {
    return (side instanceof LiteralNode<?> literal && literal.getValue() == null)
        || (side instanceof IdentNode name && name.getName().equals("undefined"));
  }
}
