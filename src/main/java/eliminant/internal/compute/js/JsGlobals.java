package eliminant.internal.compute.js;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.functions.Signature;
import eliminant.internal.compute.interpreter.Recorder;
import eliminant.internal.compute.model.Entry.Claim.Kind;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.syntax.ScriptReader;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** The functions that a JavaScript block is given: those of the table, and the statements. */
final class JsGlobals {
  private final Recorder recorder;
  private final JsOperands operands;
  private final Consumer<AlgebraException> faults;

  JsGlobals(Recorder recorder, JsOperands operands, Consumer<AlgebraException> faults) {
    this.recorder = recorder;
    this.operands = operands;
    this.faults = faults;
  }

  Map<String, ProxyExecutable> all() {
    Map<String, ProxyExecutable> all = new LinkedHashMap<>();
    for (Builtin function : Functions.all()) {
      all.put(function.name(), arguments -> operands.call(function, arguments));
    }
    all.put("expr", this::expr);
    all.put("define", this::define);
    all.put("show", this::show);
    all.put("check", arguments -> claim(Kind.CHECK, "check(a, b)", arguments));
    all.put("refute", arguments -> claim(Kind.REFUTE, "refute(a, b)", arguments));
    all.put("claim", this::statement);
    all.put("table", this::table);
    return all;
  }

  private Object expr(Value... arguments) {
    if (!isTemplate(arguments)) {
      new Signature("expr(text)").require(arguments.length);
      return operands.handle(operands.whole(arguments[0]));
    }
    return operands.handle(operands.read(template(arguments), holes(arguments)));
  }

  /** A claim in the compute language, which fails the block as {@code check} does. */
  private @Nullable Object statement(Value... arguments) {
    try {
      if (!isTemplate(arguments) && (arguments.length != 1 || !arguments[0].isString())) {
        throw new AlgebraException("claim takes one string", "write claim(\"check a < b\")");
      }
      operands.claim(
          isTemplate(arguments) ? template(arguments) : arguments[0].asString(), holes(arguments));
    } catch (AlgebraException fault) {
      faults.accept(fault);
    }
    return null;
  }

  private static boolean isTemplate(Value... arguments) {
    return arguments.length > 0 && arguments[0].hasArrayElements() && arguments[0].hasMember("raw");
  }

  private static String template(Value... arguments) {
    return String.join(ScriptReader.HOLE, strings(arguments[0].getMember("raw"), "a template"));
  }

  private List<Operand> holes(Value... arguments) {
    return Arrays.stream(arguments).skip(1).map(operands::part).toList();
  }

  private Object define(Value... arguments) {
    new Signature("define(name, value)").require(arguments.length);
    String name =
        ScriptReader.name(arguments[0].isString() ? arguments[0].asString() : "")
            .orElseThrow(
                () ->
                    new AlgebraException(
                        "define needs a name first", "write define(\"f\", value), or \"R_1\""));
    return operands.handle(recorder.define(name, operands.whole(arguments[1])));
  }

  private @Nullable Object show(Value... arguments) {
    new Signature("show(value)").require(arguments.length);
    recorder.show(operands.whole(arguments[0]));
    return null;
  }

  /** Whatever goes wrong is a fault of the block; the script goes on, to find the others. */
  private @Nullable Object claim(Kind kind, String signature, Value... arguments) {
    try {
      new Signature(signature).require(arguments.length);
      recorder.claim(kind, operands.whole(arguments[0]), operands.whole(arguments[1]));
    } catch (AlgebraException fault) {
      faults.accept(fault);
    }
    return null;
  }

  private @Nullable Object table(Value... arguments) {
    new Signature("table(headings, rows)").require(arguments.length);
    List<String> headings = strings(arguments[0], "the headings of a table");
    if (headings.isEmpty()) {
      throw new AlgebraException("a table needs a heading for each column");
    }
    List<List<Operand>> rows = new ArrayList<>();
    for (Value row : JsOperands.elements(arguments[1], "the rows of a table")) {
      List<Value> cells = JsOperands.elements(row, "a row of a table");
      if (cells.size() != headings.size()) {
        throw new AlgebraException(
            "row %s of the table has %s, but the table has %s"
                .formatted(
                    rows.size(),
                    Count.of(cells.size(), "cell"),
                    Count.of(headings.size(), "heading")));
      }
      SizeLimits.checkItems((rows.size() + 1L) * cells.size());
      rows.add(cells.stream().map(this::cell).toList());
    }
    recorder.table(headings, List.copyOf(rows));
    return null;
  }

  private Operand cell(Value cell) {
    return cell.isString() ? Operands.text(wellFormed(cell)) : operands.whole(cell);
  }

  private static List<String> strings(Value array, String role) {
    List<Value> elements = JsOperands.elements(array, role);
    if (!elements.stream().allMatch(Value::isString)) {
      throw new AlgebraException(role + " must be strings");
    }
    return elements.stream().map(JsGlobals::wellFormed).toList();
  }

  /** Half of a surrogate pair could not be written to a file and read back. */
  private static String wellFormed(Value string) {
    String text = string.asString();
    if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw new AlgebraException("a string contains an unpaired surrogate");
    }
    return text;
  }
}
