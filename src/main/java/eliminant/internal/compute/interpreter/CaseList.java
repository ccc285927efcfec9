package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.syntax.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The cases over which a script would run; one, if nothing has a range.
 *
 * @param ranged the names that have ranges, outermost first
 * @param inherited how many of them come from the blocks that it uses
 * @param values in each case, those of these names and of some others
 */
public record CaseList(List<String> ranged, int inherited, List<Map<String, Value>> values) {
  /** With the values of some defined names too; throws a problem if there is no case. */
  public static CaseList of(Script script, List<Transcript> uses, Collection<String> others) {
    Recorder recorder = Cases.begin(script, uses, entry -> {});
    Environment environment = recorder.environment();
    Set<Integer> wanted = new LinkedHashSet<>(environment.ranges());
    for (String name : others) {
      environment.lookUp(name).ifPresent(known -> wanted.add(((Expr.Ref) known.expr()).entry()));
    }
    Set<Integer> needed = recorder.transcript().restingOn(wanted);
    List<Map<String, Value>> values = new ArrayList<>();
    Replay replay = recorder.replay(position -> {});
    try {
      replay.walk(
          0,
          at -> {
            if (environment.varies(at) && needed.contains(at)) {
              replay.redo(at);
            }
          },
          () -> {
            SizeLimits.checkItems(values.size() + 1L);
            return values.add(values(environment, wanted));
          });
    } catch (AlgebraException refusal) {
      throw Evaluator.problem(Span.HEAD, refusal);
    }
    int start = recorder.transcript().inherited();
    int inherited = (int) environment.ranges().stream().filter(at -> at < start).count();
    return new CaseList(
        List.copyOf(values(environment, environment.ranges()).keySet()), inherited, values);
  }

  private static Map<String, Value> values(Environment environment, Collection<Integer> positions) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (int at : positions) {
      var definition = (Entry.Definition) environment.entries().get(at);
      values.put(definition.name(), definition.operand().value());
    }
    return values;
  }
}
