package eliminant.internal.render.export;

import eliminant.algebra.Symbol;
import eliminant.internal.render.template.Template;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;

/** The language of Singular. */
final class Singular implements Dialect {
  private static final Template TEMPLATE = Template.load("export/singular/script");
  private static final Routines ROUTINES = new Routines("export/singular", ".sing", "\n\n");

  @Override
  public Template template() {
    return TEMPLATE;
  }

  @Override
  public Routines routines() {
    return ROUTINES;
  }

  @Override
  public String comment() {
    return "//";
  }

  @Override
  public String indent() {
    return "  ";
  }

  @Override
  public String power() {
    return "^";
  }

  @Override
  public String digits(BigInteger number) {
    return number.toString();
  }

  @Override
  public String letter(Symbol symbol) {
    return Dialect.spelling(symbol);
  }

  @Override
  public String declaration(List<String> letters) {
    return "ring algebra = (0, %s), (@v(1..%s)), dp;"
        .formatted(String.join(", ", letters), letters.size());
  }

  @Override
  public String statement(String call) {
    return call + ";";
  }

  @Override
  public String assignment(String name, String call) {
    return "def " + name + " = " + call + ";";
  }

  @Override
  public String list(List<String> items) {
    return "list(" + String.join(", ", items) + ")";
  }

  @Override
  public String record(SortedMap<String, String> fields) {
    return list(
        fields.entrySet().stream()
            .map(field -> list(List.of('"' + field.getKey() + '"', field.getValue())))
            .toList());
  }

  @Override
  public boolean testsDigits() {
    return false;
  }

  @Override
  public String noPoints(boolean numeric) {
    return numeric ? "1" : "0";
  }
}
