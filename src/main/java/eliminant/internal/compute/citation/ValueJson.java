package eliminant.internal.compute.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Values in a certificate: a scalar is a string, a list is an array, the rest are objects. */
final class ValueJson {
  private static final Pattern RATIONAL = Pattern.compile("-?[0-9]++(/[0-9]++)?");
  private static final Pattern LETTER = Pattern.compile("[A-Za-z]++(?:_\\{[0-9,]++\\}|[0-9]*+)'*+");
  private static final Pattern SCALAR = Pattern.compile("[-+*/^() A-Za-z0-9'_{,}]++");
  private static final Pattern NAME = Pattern.compile("[^\\p{C}\\p{Z}]++");

  /** Stored values are multiplied out, so that a short text cannot stand for a huge value. */
  private static final Pattern UNEXPANDED = Pattern.compile("\\) *[*^]|\\* *\\(");

  private ValueJson() {}

  static JsonElement write(Value value) {
    return value.accept(
        new Value.Visitor<JsonElement>() {
          @Override
          public JsonElement visit(Value.Scalar scalar) {
            return JsonTrees.string(scalar.value());
          }

          @Override
          public JsonElement visit(Value.Surd surd) {
            JsonObject object = JsonTrees.ofKind("surd");
            object.add("terms", JsonTrees.array(surd.terms(), ValueJson::write));
            return object;
          }

          @Override
          public JsonElement visit(Value.Factored factored) {
            JsonObject object = JsonTrees.ofKind("factored");
            object.add("unit", JsonTrees.string(factored.factors().unit()));
            object.add("factors", JsonTrees.array(factored.factors().factors(), ValueJson::write));
            return object;
          }

          @Override
          public JsonElement visit(Value.Equation equation) {
            JsonObject object = JsonTrees.ofKind("equation");
            object.add("left", JsonTrees.string(equation.left()));
            object.add("right", JsonTrees.string(equation.right()));
            return object;
          }

          @Override
          public JsonElement visit(Value.Sequence sequence) {
            return JsonTrees.array(sequence.items(), ValueJson::write);
          }

          @Override
          public JsonElement visit(Value.Fields fields) {
            JsonObject object = JsonTrees.ofKind("record");
            object.add("fields", JsonTrees.pairs(fields.parts(), ValueJson::write));
            return object;
          }

          @Override
          public JsonElement visit(Value.Solved solved) {
            return SolutionsJson.write(solved.solutions());
          }

          @Override
          public JsonElement visit(Value.Plot plot) {
            JsonObject object = JsonTrees.ofKind("plot");
            object.add("curves", JsonTrees.strings(plot.curves()));
            object.add("axes", JsonTrees.strings(List.of(plot.x(), plot.y())));
            object.add("intersections", SolutionsJson.write(plot.intersections()));
            return object;
          }

          @Override
          public JsonElement visit(Value.Text text) {
            JsonObject object = JsonTrees.ofKind("text");
            object.addProperty("text", text.text());
            return object;
          }
        });
  }

  private static JsonElement write(Factorization.Factor factor) {
    JsonArray pair = JsonTrees.strings(List.of(factor.base()));
    pair.add(factor.exponent());
    return pair;
  }

  private static JsonElement write(Value.Surd.Term term) {
    JsonArray parts = JsonTrees.strings(List.of(term.coefficient(), term.number()));
    term.radicands().forEach(radicand -> parts.add(write(radicand)));
    return parts;
  }

  private static Value.Surd.Term term(JsonPart node) {
    List<JsonPart> parts = node.items();
    if (parts.size() < 2 || !rational(parts.get(1)).isInteger()) {
      throw node.wrong("must start with a scalar and a whole number");
    }
    return new Value.Surd.Term(
        quotient(parts.get(0)),
        rational(parts.get(1)).numerator(),
        parts.stream().skip(2).map(ValueJson::read).toList());
  }

  static Value read(JsonPart node) {
    if (node.isString()) {
      return new Value.Scalar(quotient(node));
    }
    if (node.json().isJsonArray()) {
      List<Value> items = new ArrayList<>();
      for (JsonPart item : node.items()) {
        items.add(read(item));
      }
      return new Value.Sequence(List.copyOf(items));
    }
    if (!node.json().isJsonObject()) {
      throw node.wrong("must be a value: a string, an array or an object");
    }
    String kind = node.get("kind").string();
    return switch (kind) {
      case "surd" -> new Value.Surd(node.only("kind", "terms").get("terms").each(ValueJson::term));
      case "factored" -> factored(node.only("kind", "unit", "factors"));
      case "equation" ->
          new Value.Equation(
              quotient(node.only("kind", "left", "right").get("left")),
              quotient(node.get("right")));
      case "record" ->
          new Value.Fields(pairs(node.only("kind", "fields").get("fields"), ValueJson::read));
      case "solutions" -> new Value.Solved(SolutionsJson.read(node));
      case "plot" -> plot(node.only("kind", "curves", "axes", "intersections"));
      case "text" -> new Value.Text(node.only("kind", "text").get("text").string());
      default -> throw node.wrong("has the unknown kind " + JsonPart.quote(kind));
    };
  }

  private static Value factored(JsonPart node) {
    List<Factorization.Factor> factors = new ArrayList<>();
    for (JsonPart factor : node.get("factors").items()) {
      List<JsonPart> pair = factor.items(2);
      factors.add(new Factorization.Factor(nonZero(pair.get(0)), pair.get(1).integer()));
    }
    return new Value.Factored(new Factorization(rational(node.get("unit")), factors));
  }

  /** The named parts of a record, in their order. */
  static <T> Map<String, T> pairs(JsonPart node, Function<JsonPart, T> reader) {
    Map<String, T> parts = new LinkedHashMap<>();
    for (JsonPart field : node.items()) {
      List<JsonPart> pair = field.items(2);
      if (parts.put(name(pair.get(0)), reader.apply(pair.get(1))) != null) {
        throw field.wrong("repeats the name of a field");
      }
    }
    return Collections.unmodifiableMap(parts);
  }

  private static Value plot(JsonPart node) {
    List<JsonPart> axes = node.get("axes").items(2);
    return new Value.Plot(
        node.get("curves").each(ValueJson::quotient),
        symbol(axes.get(0)),
        symbol(axes.get(1)),
        SolutionsJson.read(node.get("intersections")));
  }

  static Quotient quotient(JsonPart node) {
    if (UNEXPANDED.matcher(node.matching(SCALAR, "in the explicit notation")).find()) {
      throw node.wrong("must be multiplied out");
    }
    return node.parsed(Quotient::parse);
  }

  static Polynomial polynomial(JsonPart node) {
    Quotient value = quotient(node);
    if (!value.isPolynomial()) {
      throw node.wrong("must be a polynomial");
    }
    return value.numerator();
  }

  static Polynomial nonZero(JsonPart node) {
    Polynomial value = polynomial(node);
    if (value.isZero()) {
      throw node.wrong("must not be zero");
    }
    return value;
  }

  static Rational rational(JsonPart node) {
    node.matching(RATIONAL, "a whole number or a fraction");
    return node.parsed(Quotient::parse).asNumber().orElseThrow();
  }

  static Symbol symbol(JsonPart node) {
    node.matching(LETTER, "an indeterminate");
    return node.parsed(Symbol::of);
  }

  static String name(JsonPart node) {
    return node.matching(NAME, "a name");
  }
}
