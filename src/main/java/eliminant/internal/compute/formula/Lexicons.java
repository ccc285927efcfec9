package eliminant.internal.compute.formula;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.formula.read.Lexicon;
import eliminant.internal.compute.formula.read.Lexicon.Meaning;
import eliminant.internal.compute.formula.read.Lexicon.Shape;
import eliminant.internal.compute.formula.read.Lexicon.Signature;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Tells the reader of a formula what the names of its blocks and its ranges stand for. */
final class Lexicons {
  private Lexicons() {}

  /** Given the definitions that are inherited, and the values that differ from case to case. */
  static Lexicon of(
      Environment inherited, List<Map<String, Value>> cases, Map<String, String> macros) {
    Map<String, Value> values = new TreeMap<>();
    inherited
        .names()
        .forEach(name -> values.put(name, inherited.lookUp(name).orElseThrow().value()));
    List<Map<Symbol, Quotient>> numbers = new ArrayList<>();
    for (Map<String, Value> one : cases) {
      values.putAll(one);
      numbers.add(numbers(one));
    }
    Map<String, Meaning> meanings = new TreeMap<>();
    values.forEach((name, value) -> meanings.put(name, meaning(value)));
    List<Signature> functions =
        inherited.functions().stream()
            .map(one -> new Signature(one.name(), one.indices().size(), one.parameters()))
            .toList();
    Map<String, String> notations = new TreeMap<>(macros);
    notations.keySet().retainAll(functions.stream().map(Signature::name).toList());
    Set<String> letters = new TreeSet<>();
    meanings.values().forEach(meaning -> letters.addAll(meaning.letters()));
    inherited.entries().forEach(entry -> entry.exprs().forEach(expr -> addLetters(expr, letters)));
    return new Lexicon(meanings, functions, letters, numbers, notations);
  }

  private static void addLetters(Expr expr, Set<String> letters) {
    if (expr instanceof Expr.Indeterminate letter) {
      letters.add(letter.symbol().toString());
    }
    Exprs.children(expr).forEach(child -> addLetters(child, letters));
  }

  /** The names that stand for numbers, and that some TeX may have in it. */
  static List<String> numbersIn(String tex, Environment names) {
    return names.names().stream()
        .filter(name -> Symbol.parse(name).filter(one -> tex.contains(one.letter())).isPresent())
        .filter(name -> meaning(names.lookUp(name).orElseThrow().value()).shape() == Shape.NUMBER)
        .toList();
  }

  private static Map<Symbol, Quotient> numbers(Map<String, Value> values) {
    Map<Symbol, Quotient> numbers = new LinkedHashMap<>();
    values.forEach(
        (name, value) ->
            Symbol.parse(name)
                .filter(letter -> meaning(value).shape() == Shape.NUMBER)
                .ifPresent(letter -> numbers.put(letter, ValueOps.asScalar(value).orElseThrow())));
    return numbers;
  }

  private static Meaning meaning(Value value) {
    List<String> letters = ValueOps.symbolsIn(value).stream().map(Symbol::toString).toList();
    if (ValueOps.isScalar(value)) {
      return new Meaning(letters.isEmpty() ? Shape.NUMBER : Shape.SCALAR, letters);
    }
    return new Meaning(ValueOps.asMatrix(value).isPresent() ? Shape.MATRIX : Shape.LIST, letters);
  }
}
