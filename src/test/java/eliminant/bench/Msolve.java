package eliminant.bench;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Part;
import eliminant.algebra.Solutions.Point;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.factors.SquareFree;
import eliminant.elimination.SymmetricFunctions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs msolve on one system, and compares its answer with ours. */
final class Msolve {
  private final List<Quotient> equations;
  private final List<Symbol> unknowns;
  private final Path folder;

  Msolve(List<Quotient> equations, List<Symbol> unknowns, Path folder) throws IOException {
    this.equations = equations;
    this.unknowns = unknowns;
    this.folder = folder;
    Files.writeString(
        folder.resolve("system"),
        unknowns.stream().map(Symbol::toString).collect(Collectors.joining(",", "", "\n0\n"))
            + equations.stream()
                .map(f -> f.numerator().primitivePart().toString().replace(" ", ""))
                .collect(Collectors.joining(",\n", "", "\n")));
  }

  static boolean isInstalled() {
    try {
      new ProcessBuilder("msolve", "-h")
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .onExit()
          .join();
      return true;
    } catch (IOException notFound) {
      return false;
    }
  }

  /** One whole process on one thread, which writes the parametrisation and the real solutions. */
  Object run() {
    try {
      Process process =
          new ProcessBuilder("msolve", "-t", "1", "-P", "1", "-f", "system", "-o", "answer")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("messages").toFile())
              .start();
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException("msolve failed; its files are in " + folder);
      }
      return process;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether the last run found our real solutions, and our final equation of its linear form. */
  boolean agreesWith(Solutions ours) throws IOException {
    // With its numbers quoted, the answer is JSON.
    String text = Files.readString(folder.resolve("answer")).replaceAll("[\\s:]", "");
    JsonArray answer =
        JsonParser.parseString(text.replaceAll("(?<=[\\[,])[-\\d][^,\\]]*+", "'$0'"))
            .getAsJsonArray();
    List<Symbol> order = items(answer, 1, 3).stream().map(x -> Symbol.of(x.getAsString())).toList();
    List<Quotient> form = values(items(answer, 1, 4));
    // Its parameter is the last unknown, or else a new one that makes the form zero.
    Quotient sum =
        Quotient.sum(
            IntStream.range(0, unknowns.size())
                .mapToObj(v -> form.get(v).times(Quotient.of(order.get(v))))
                .toList());
    Symbol t = ours.parameter();
    Quotient expected =
        SymmetricFunctions.finalEquation(
            order.size() > unknowns.size() ? sum.negate() : sum, equations, unknowns, t);
    Polynomial theirs =
        Quotient.fromCoefficients(values(items(answer, 1, 5, 1, 0, 1)), t).numerator();
    List<Point> left = new ArrayList<>(ours.points().stream().filter(Point::real).toList());
    List<JsonElement> real = items(answer, 2, 1);
    boolean sameCount = real.size() == left.size();
    real.forEach(boxes -> left.removeIf(point -> fits(point, boxes, order)));
    return sameCount
        && left.isEmpty()
        && theirs.primitivePart().equals(SquareFree.part(expected.numerator(), t));
  }

  private boolean fits(Point point, JsonElement boxes, List<Symbol> order) {
    for (int v = 0; v < point.coordinates().size(); v++) {
      Part part = point.coordinates().get(v).re();
      Rational slack = part.exact() ? Rational.ZERO : Rational.of(1, 10).pow(part.places());
      List<Rational> ends =
          values(items(boxes, order.indexOf(unknowns.get(v)))).stream()
              .map(end -> end.asNumber().orElseThrow())
              .toList();
      if (ends.get(0).compareTo(part.value().plus(slack)) > 0
          || ends.get(1).compareTo(part.value().minus(slack)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The list at the end of a path of positions. */
  private static List<JsonElement> items(JsonElement root, int... path) {
    JsonArray list = root.getAsJsonArray();
    for (int position : path) {
      list = list.get(position).getAsJsonArray();
    }
    return list.asList();
  }

  private static List<Quotient> values(List<JsonElement> numbers) {
    return numbers.stream().map(number -> Quotient.parse(number.getAsString())).toList();
  }
}
