package eliminant.internal.compute.formula;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.citation.StyledText;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.runner.FormulaResult;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A name, some settings, a line of TeX, and after {@code >} the script that holds or the fault. */
public record FormulaCase(List<String> lines) {
  static Stream<FormulaCase> in(String file) {
    String text = Scripts.resource("checked-formulas/" + file + ".txt").strip();
    return Stream.of(text.split("\n\n", -1)).map(one -> new FormulaCase(one.lines().toList()));
  }

  /** All those that are read. */
  public static Stream<FormulaCase> holding() {
    return Stream.concat(in("readings"), in("textbook"))
        .filter(one -> !one.setting("> ").startsWith("«"));
  }

  String setting(String name) {
    return lines.stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(name.length()))
        .collect(Collectors.joining("\n"));
  }

  boolean refuted() {
    return lines.contains("refute");
  }

  private String tex() {
    return lines.stream().takeWhile(line -> !line.startsWith("> ")).reduce("", (a, b) -> b);
  }

  private Faulted<FormulaResult> run(boolean refuted) {
    String[] macro = setting("macro: ").split(" ", 2);
    Map<String, String> macros = macro.length == 2 ? Map.of(macro[0], macro[1]) : Map.of();
    var claim = new PrintedClaim(tex(), refuted, setting("for: "), setting("given: "), "", macros);
    return Formulas.run(claim, setting("let: "));
  }

  String outcome(boolean refuted) {
    Faulted<FormulaResult> result = run(refuted);
    if (result.faults().isEmpty()) {
      return result.value().script();
    }
    Fault fault = result.faults().get(0);
    int start = fault.place().column() - 1;
    return "«" + tex().substring(start, start + fault.place().length()) + "» " + fault.message();
  }

  public Certificate certificate() {
    FormulaResult result = run(refuted()).value();
    var source =
        new ExampleContent.Source(
            Script.Language.COMPUTE, List.of(), result.script(), result.claim());
    var place = new ExampleContent.Location("a.html", "A", "en", "");
    StyledText title = StyledText.of(toString());
    return Certificate.of(
        new ExampleContent("a--b", title, title, place, source, result.block().transcript()), null);
  }

  @Override
  public String toString() {
    return lines.get(0);
  }
}
