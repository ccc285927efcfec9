package eliminant.internal.compute;

import com.oracle.js.parser.ErrorManager;
import com.oracle.js.parser.Parser;
import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.ScriptEnvironment;
import com.oracle.js.parser.Source;
import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.LexicalContext;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.visitor.NodeVisitor;
import eliminant.internal.compute.syntax.Rewriting;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Puts a guard round both sides of each {@code ==}, {@code ===}, {@code !=} and {@code !==}.
 *
 * <p>JavaScript compares objects by identity and asks them nothing, so {@code degree(f, "x") === 2}
 * would be quietly false. Every other operator asks a value for a number, and is refused there.
 */
final class JsEquality {
  /** The global function that each side is passed through. */
  static final String GUARD = "$compared";

  private static final Set<TokenType> OPERATORS =
      EnumSet.of(TokenType.EQ, TokenType.EQ_STRICT, TokenType.NE, TokenType.NE_STRICT);

  private JsEquality() {}

  static Rewriting guard(String script) {
    Map<Integer, String> insertions = insertions(script);
    Rewriting guarded = new Rewriting();
    for (int at = 0; at <= script.length(); at++) {
      guarded.append(insertions.getOrDefault(at, ""), at, at);
      if (at < script.length()) {
        guarded.append(script.substring(at, at + 1), at, at + 1);
      }
    }
    return guarded;
  }

  private static Map<Integer, String> insertions(String script) {
    Map<Integer, String> insertions = new TreeMap<>();
    NodeVisitor<LexicalContext> visitor =
        new NodeVisitor<>(new LexicalContext()) {
          @Override
          public boolean enterBinaryNode(BinaryNode node) {
            if (OPERATORS.contains(node.tokenType())
                && !isNothing(node.getLhs())
                && !isNothing(node.getRhs())) {
              wrap(node.getLhs());
              wrap(node.getRhs());
            }
            return true;
          }

          private void wrap(Expression side) {
            insertions.merge(side.getStart(), " " + GUARD + "(", String::concat);
            insertions.merge(side.getFinish(), ")", String::concat);
          }
        };
    try {
      ScriptEnvironment edition =
          ScriptEnvironment.builder().ecmaScriptVersion(ScriptEnvironment.ES_STAGING).build();
      Source source = Source.sourceFor("block", script);
      new Parser(edition, source, new ErrorManager.ThrowErrorManager()).parse().accept(visitor);
      return insertions;
    } catch (ParserException unreadable) {
      // Running the script as it stands reports the same fault, with its place.
      return Map.of();
    }
  }

  /** Asking whether a value is null or undefined misleads nobody. */
  private static boolean isNothing(Expression side) {
    return (side instanceof LiteralNode<?> literal && literal.getValue() == null)
        || (side instanceof IdentNode name && name.getName().equals("undefined"));
  }
}
