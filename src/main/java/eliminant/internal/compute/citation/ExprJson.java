package eliminant.internal.compute.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import eliminant.internal.compute.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Expressions in a certificate: a number or a letter is a string, the rest are [operator, ...]. */
final class ExprJson {
  private ExprJson() {}

  static JsonElement write(Expr expr) {
    return expr.accept(
        new Expr.Visitor<JsonElement>() {
          @Override
          public JsonElement visit(Expr.Constant constant) {
            return JsonTrees.string(constant.value());
          }

          @Override
          public JsonElement visit(Expr.Indeterminate letter) {
            return JsonTrees.string(letter.symbol());
          }

          @Override
          public JsonElement visit(Expr.Ref ref) {
            JsonArray array = operation("ref", List.of());
            array.add(ref.entry());
            return array;
          }

          @Override
          public JsonElement visit(Expr.Negation negation) {
            return operation("-", List.of(negation.operand()));
          }

          @Override
          public JsonElement visit(Expr.Sum sum) {
            return operation("+", sum.terms());
          }

          @Override
          public JsonElement visit(Expr.Product product) {
            return operation("*", product.factors());
          }

          @Override
          public JsonElement visit(Expr.Division division) {
            return operation("/", List.of(division.dividend(), division.divisor()));
          }

          @Override
          public JsonElement visit(Expr.Power power) {
            return operation("^", List.of(power.base(), power.exponent()));
          }

          @Override
          public JsonElement visit(Expr.Equation equation) {
            return operation("=", List.of(equation.left(), equation.right()));
          }

          @Override
          public JsonElement visit(Expr.Sequence sequence) {
            return operation("list", sequence.items());
          }

          @Override
          public JsonElement visit(Expr.Fields record) {
            JsonArray array = operation("record", List.of());
            array.add(JsonTrees.pairs(record.parts(), ExprJson::write));
            return array;
          }

          @Override
          public JsonElement visit(Expr.Index index) {
            JsonArray array = operation("index", List.of(index.target()));
            array.addAll(JsonTrees.array(index.indices(), ExprJson::write));
            return array;
          }

          @Override
          public JsonElement visit(Expr.Field field) {
            JsonArray array = operation("field", List.of(field.target()));
            array.add(field.name());
            return array;
          }

          @Override
          public JsonElement visit(Expr.Local local) {
            return named("local", local.name(), List.of());
          }

          @Override
          public JsonElement visit(Expr.Range range) {
            return operation("..", List.of(range.from(), range.to()));
          }

          @Override
          public JsonElement visit(Expr.Comprehension family) {
            JsonArray array = operation("for", List.of(family.item()));
            array.add(writeCounters(family.counters()));
            return array;
          }

          @Override
          public JsonElement visit(Expr.Call call) {
            return named("call", call.function(), call.arguments());
          }

          @Override
          public JsonElement visit(Expr.Apply apply) {
            JsonArray array = named("apply", apply.name(), List.of());
            Stream.of(apply.indices(), apply.arguments(), apply.meanings())
                .forEach(exprs -> array.add(JsonTrees.array(exprs, ExprJson::write)));
            return array;
          }

          @Override
          public JsonElement visit(Expr.Each each) {
            return operation("each", List.of(each.list()));
          }

          @Override
          public JsonElement visit(Expr.Text text) {
            return named("text", text.text(), List.of());
          }
        });
  }

  private static JsonArray operation(String operator, List<Expr> operands) {
    JsonArray array = new JsonArray();
    array.add(operator);
    for (Expr operand : operands) {
      array.add(write(operand));
    }
    return array;
  }

  private static JsonArray named(String operator, String name, List<Expr> operands) {
    JsonArray array = JsonTrees.strings(List.of(operator, name));
    operands.forEach(operand -> array.add(write(operand)));
    return array;
  }

  static JsonArray writeCounters(List<Expr.Counter> counters) {
    return JsonTrees.array(counters, counter -> operation(counter.name(), List.of(counter.list())));
  }

  static List<Expr.Counter> readCounters(JsonPart node) {
    return node.each(
        pair -> new Expr.Counter(ValueJson.name(pair.items(2).get(0)), read(pair.items().get(1))));
  }

  static Expr read(JsonPart node) {
    if (node.isString()) {
      return !node.string().isEmpty() && Character.isLetter(node.string().charAt(0))
          ? new Expr.Indeterminate(ValueJson.symbol(node))
          : new Expr.Constant(ValueJson.rational(node));
    }
    List<JsonPart> items = node.items();
    if (items.isEmpty()) {
      throw node.wrong("must start with an operator");
    }
    String operator = items.get(0).string();
    return switch (operator) {
      case "ref" -> new Expr.Ref(node.items(2).get(1).integer(0, Integer.MAX_VALUE));
      case "-" -> new Expr.Negation(read(node.items(2).get(1)));
      case "+" -> new Expr.Sum(operands(node, 2));
      case "*" -> new Expr.Product(operands(node, 2));
      case "/" -> new Expr.Division(read(node.items(3).get(1)), read(items.get(2)));
      case "^" -> new Expr.Power(read(node.items(3).get(1)), read(items.get(2)));
      case "=" -> new Expr.Equation(read(node.items(3).get(1)), read(items.get(2)));
      case "list" -> new Expr.Sequence(operands(node, 0));
      case "record" -> new Expr.Fields(ValueJson.pairs(node.items(2).get(1), ExprJson::read));
      case "index" -> {
        List<Expr> operands = operands(node, 2);
        yield new Expr.Index(operands.get(0), operands.subList(1, operands.size()));
      }
      case "field" -> new Expr.Field(read(node.items(3).get(1)), ValueJson.name(items.get(2)));
      case "text" -> new Expr.Text(node.items(2).get(1).string());
      case "local" -> new Expr.Local(ValueJson.name(node.items(2).get(1)));
      case ".." -> new Expr.Range(read(node.items(3).get(1)), read(items.get(2)));
      case "for" -> new Expr.Comprehension(read(node.items(3).get(1)), readCounters(items.get(2)));
      case "call" -> {
        if (items.size() < 3) {
          throw node.wrong("must have a function and its arguments");
        }
        yield new Expr.Call(
            ValueJson.name(items.get(1)), items.stream().skip(2).map(ExprJson::read).toList());
      }
      case "apply" ->
          new Expr.Apply(
              ValueJson.name(node.items(5).get(1)),
              items.get(2).each(ExprJson::read),
              items.get(3).each(ExprJson::read),
              items.get(4).each(ExprJson::read));
      case "each" -> new Expr.Each(read(node.items(2).get(1)));
      default -> throw node.wrong("has the unknown operator " + JsonPart.quote(operator));
    };
  }

  private static List<Expr> operands(JsonPart node, int least) {
    List<JsonPart> items = node.items();
    if (items.size() <= least) {
      throw node.wrong("must have at least " + least + " operands");
    }
    // A plain loop: a stream would spend several frames on each level of a deep expression.
    List<Expr> operands = new ArrayList<>();
    for (JsonPart item : items.subList(1, items.size())) {
      operands.add(read(item));
    }
    return List.copyOf(operands);
  }
}
