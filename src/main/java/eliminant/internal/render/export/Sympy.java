package eliminant.internal.render.export;

import eliminant.algebra.Symbol;
import eliminant.internal.render.template.Template;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** Python with SymPy, whose names all stay behind {@code sp.}, so that I, S and E are free. */
final class Sympy implements Dialect {
  private static final Template TEMPLATE = Template.load("export/sympy/script");
  private static final Routines ROUTINES = new Routines("export/sympy", ".py", "\n\n\n");

  /** Python refuses a decimal literal of more than 4300 digits, but no hexadecimal one. */
  private static final int MOST_DECIMAL_BITS = 14_000;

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
    return "#";
  }

  @Override
  public String indent() {
    return "    ";
  }

  @Override
  public String power() {
    return "**";
  }

  @Override
  public String digits(BigInteger number) {
    return number.bitLength() > MOST_DECIMAL_BITS ? "0x" + number.toString(16) : number.toString();
  }

  @Override
  public String letter(Symbol symbol) {
    String spelling = Dialect.spelling(symbol);
    return spelling.equals("lambda") ? "lambda_" : spelling;
  }

  @Override
  public String declaration(List<String> letters) {
    List<String> names = letters.stream().map(letter -> '"' + letter + '"').toList();
    return list(letters) + " = sp.symbols(" + list(names) + ")";
  }

  @Override
  public String statement(String call) {
    return call;
  }

  @Override
  public String assignment(String name, String call) {
    return name + " = " + call;
  }

  @Override
  public String list(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }

  @Override
  public String record(SortedMap<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> '"' + field.getKey() + "\": " + field.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  @Override
  public boolean testsDigits() {
    return true;
  }

  @Override
  public String noPoints(boolean numeric) {
    return "None";
  }
}
