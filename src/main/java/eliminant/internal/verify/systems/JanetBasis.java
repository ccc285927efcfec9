package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Janet's completion of a system, which forms no pairs of equations.
 *
 * <p>Each rule may be multiplied by some unknowns only, so chosen that a monomial is reached by one
 * rule at most. The basis is complete when each rule times each of its barred unknowns reduces to
 * zero; the monomials that no rule reaches are then a basis of the quotient ring.
 */
final class JanetBasis<E> {
  /** A term; a polynomial is a list of these, none of them zero, the leading one first. */
  record Term<E>(Powers powers, E coefficient) {}

  /** A monic polynomial of the basis. */
  private final class Rule {
    final List<Term<E>> terms;
    final Powers lead;
    final boolean[] barred = new boolean[unknowns];
    final boolean[] prolonged = new boolean[unknowns];

    Rule(List<Term<E>> terms) {
      this.terms = terms;
      lead = terms.get(0).powers();
    }
  }

  /** A monomial, its coefficient in the division under way, and what it was last replaced by. */
  private final class Slot {
    final Powers powers;
    @Nullable E coefficient;
    @Nullable Rule rule;
    List<Slot> replacement = List.of();

    Slot(Powers powers) {
      this.powers = powers;
    }
  }

  private final Scalars<E> field;
  private final int unknowns;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Powers, Slot> slots = new HashMap<>();
  private final PriorityQueue<Slot> dividend =
      new PriorityQueue<>((a, b) -> b.powers.compareTo(a.powers));
  private final PriorityQueue<List<Term<E>>> pending =
      new PriorityQueue<>(Comparator.comparing(terms -> terms.get(0).powers()));

  JanetBasis(Scalars<E> field, List<List<Term<E>>> equations, int unknowns) {
    this.field = field;
    this.unknowns = unknowns;
    equations.stream().filter(terms -> !terms.isEmpty()).forEach(pending::add);
    while (!pending.isEmpty()) {
      List<Term<E>> rest = remainder(pending.remove());
      if (!rest.isEmpty()) {
        adopt(rest);
      }
    }
  }

  /** The terms, each multiplied by an unknown. */
  static <E> List<Term<E>> times(List<Term<E>> terms, int unknown) {
    return terms.stream()
        .map(t -> new Term<>(t.powers().step(unknown, 1), t.coefficient()))
        .toList();
  }

  boolean hasFinitelyManySolutions() {
    for (int v = 0; v < unknowns; v++) {
      int unknown = v;
      if (rules.stream().noneMatch(rule -> rule.lead.isPowerOf(unknown))) {
        return false;
      }
    }
    return true;
  }

  boolean reaches(Powers monomial) {
    return ruleFor(monomial) != null;
  }

  /** What is left of the terms when no rule applies to any. */
  List<Term<E>> remainder(List<Term<E>> terms) {
    terms.forEach(term -> add(slot(term.powers()), term.coefficient()));
    List<Term<E>> rest = new ArrayList<>();
    while (!dividend.isEmpty()) {
      Limits.checkpoint();
      Slot top = dividend.remove();
      E coefficient = top.coefficient;
      top.coefficient = null;
      if (coefficient != null && !field.isZero(coefficient)) {
        Rule rule = ruleFor(top.powers);
        if (rule == null) {
          rest.add(new Term<>(top.powers, coefficient));
        } else {
          replace(top, rule, field.negate(coefficient));
        }
      }
    }
    return rest;
  }

  @SuppressWarnings("ReferenceEquality") // A rule is the same only as itself.
  private void replace(Slot top, Rule rule, E factor) {
    if (top.rule != rule) {
      top.rule = rule;
      top.replacement =
          rule.terms.stream()
              .map(term -> slot(term.powers().times(top.powers, rule.lead)))
              .toList();
    }
    for (int i = 1; i < rule.terms.size(); i++) {
      add(top.replacement.get(i), field.times(factor, rule.terms.get(i).coefficient()));
    }
  }

  private void add(Slot slot, E amount) {
    E before = slot.coefficient;
    slot.coefficient = before == null ? amount : field.plus(before, amount);
    if (before == null) {
      dividend.add(slot);
    }
  }

  private Slot slot(Powers powers) {
    Limits.checkTerms(slots.size());
    return slots.computeIfAbsent(powers, Slot::new);
  }

  private @Nullable Rule ruleFor(Powers monomial) {
    for (Rule rule : rules) {
      if (rule.lead.reaches(monomial, rule.barred)) {
        return rule;
      }
    }
    return null;
  }

  private void adopt(List<Term<E>> terms) {
    E scale = field.inverse(terms.get(0).coefficient());
    Rule fresh =
        new Rule(
            terms.stream()
                .map(term -> new Term<>(term.powers(), field.times(scale, term.coefficient())))
                .toList());
    List<Rule> displaced =
        rules.stream().filter(r -> fresh.lead.reaches(r.lead, fresh.barred)).toList();
    displaced.forEach(rule -> pending.add(rule.terms));
    rules.removeAll(displaced);
    rules.add(fresh);
    bar();
    for (Rule rule : rules) {
      for (int v = 0; v < unknowns; v++) {
        if (rule.barred[v] && !rule.prolonged[v]) {
          pending.add(times(rule.terms, v));
        }
        rule.prolonged[v] = rule.barred[v];
      }
    }
  }

  /** An unknown is barred if a rule with the same earlier exponents has a higher power of it. */
  private void bar() {
    rules.sort((a, b) -> b.lead.compareLexicographically(a.lead));
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      int differs = i == 0 ? -1 : rule.lead.firstDifference(rules.get(i - 1).lead);
      for (int v = 0; v < unknowns; v++) {
        rule.barred[v] = v < differs ? rules.get(i - 1).barred[v] : v == differs;
      }
    }
  }
}
