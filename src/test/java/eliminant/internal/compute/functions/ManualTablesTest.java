package eliminant.internal.compute.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.model.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's tables of functions are made from the declarations. */
class ManualTablesTest {
  private static final Path FILE = Path.of("docs/_language/functions.adoc");
  private static final int LONGEST_VALUE = 60;

  @Test
  void theTablesAreThoseOfTheDeclarations() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "// Written by ManualTablesTest from the declarations of the functions.\n");
    for (Functions.Table table : Functions.tables()) {
      text.append(tagged(table.tag(), table.functions().stream().map(ManualTablesTest::row)));
    }
    text.append(tagged("checks", checks()));
    if (System.getenv("UPDATE_MANUAL") != null) {
      Files.writeString(FILE, text);
    }
    assertEquals(text.toString(), Files.readString(FILE), "run this test with UPDATE_MANUAL=1");
  }

  private static String tagged(String tag, Stream<String> rows) {
    return rows.collect(
        Collectors.joining("", "// tag::" + tag + "[]\n", "// end::" + tag + "[]\n"));
  }

  private static String row(Builtin function) {
    Builtin.Help help = function.help();
    assertFalse(help.text().isEmpty(), function.name());
    Transcript run = Scripts.sound(Scripts.run("show " + help.example()));
    String value = OrderedValue.text(Scripts.operandsShown(run).get(0), run.entries());
    String result =
        value.length() > LONGEST_VALUE || value.startsWith(function.name() + "(")
            ? ""
            : " is `pass:c[" + value.replace("]", "\\]") + "]`";
    return "|`%s`\n|%s +\n`+%s+`%s\n\n"
        .formatted(function.signature(), help.text(), help.example(), result);
  }

  /** Functions that are computed and checked alike share a row. */
  private static Stream<String> checks() {
    Map<Builtin.Algorithms, StringJoiner> names = new LinkedHashMap<>();
    for (Builtin function : Functions.all()) {
      function
          .algorithms()
          .ifPresent(
              both ->
                  names
                      .computeIfAbsent(both, key -> new StringJoiner(", "))
                      .add("`" + function.name() + "`"));
    }
    return names.entrySet().stream()
        .map(
            row ->
                "|%s\n|%s\n|%s\n\n"
                    .formatted(row.getValue(), row.getKey().method(), row.getKey().check()));
  }
}
