package eliminant.internal.compute.display.layout;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.display.Certainty;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.functions.Assumptions;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.functions.Trait;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Findings;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.support.fault.Count;
import eliminant.internal.verify.Evidence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;

/** Says what was checked in a block and how, and what it assumes. */
final class CheckSummary {
  private record Use(String function, Evidence evidence) {
    Display.Check made(int times) {
      String method = evidence.method().replaceAll("'(?=s )", "’");
      return new Display.Check(
          function, times == 1 ? "" : Count.of(times), method, Marking.certainty(evidence));
    }
  }

  /** How often each check was made, in the order in which each was first made. */
  private final Map<Use, Integer> uses = new LinkedHashMap<>();

  private final List<Certainty> claims = new ArrayList<>();
  private final List<Certainty> results = new ArrayList<>();
  private final Assumptions assumptions = Assumptions.none();
  private boolean fixedDegrees;

  /** The number of cases of the block's range; 0 if it has none. */
  private int cases;

  /** Whether some claim has a range of its own. */
  private boolean counted;

  CheckSummary(Transcript transcript, Marking marking) {
    Environment.of(transcript.entries())
        .ranges()
        .forEach(at -> cases = transcript.findingsAt(at).cases());
    for (int i : EntrySelection.needed(transcript)) {
      Entry entry = transcript.entries().get(i);
      Findings found = transcript.findingsAt(i);
      // A plot that states nothing is no result, and does not weaken the calls that gave its
      // curves.
      Entry.Step drawing =
          entry instanceof Entry.Step step && Marking.evidence(step) == null ? step : null;
      for (Findings.Tally calls : found.calls()) {
        if (drawing != null && calls.function().equals(drawing.function())) {
          continue;
        }
        Certainty certainty = drawing == null ? marking.of(i) : Marking.certainty(calls.evidence());
        uses.merge(new Use(calls.function(), calls.evidence()), calls.times(), Integer::sum);
        results.addAll(Collections.nCopies(calls.times(), certainty));
        assumptions.add(calls);
        fixedDegrees |= Functions.named(calls.function()).orElseThrow().has(Trait.GENERAL_INPUT);
      }
      if (entry instanceof Entry.AnyClaim) {
        claims.add(marking.of(i));
        counted |= entry instanceof Entry.Assertion claim && !claim.counters().isEmpty();
      } else if (entry instanceof Entry.Step step && found.calls().isEmpty()) {
        Evidence evidence = Marking.evidence(step);
        if (evidence != null) {
          uses.merge(new Use(step.function(), evidence), 1, Integer::sum);
          results.add(marking.of(i));
        }
        assumptions.add(step);
        fixedDegrees |= Functions.of(step).has(Trait.GENERAL_INPUT);
      }
    }
  }

  Display.Checks checks() {
    List<Display.Check> made = new ArrayList<>();
    uses.forEach((use, times) -> made.add(use.made(times)));
    Optional<Certainty> weakest =
        Stream.concat(claims.stream(), results.stream()).reduce(Certainty::weaker);
    String checked = count(claims, "claim", "checked", "");
    String verified = count(results, "result", "verified", " exactly");
    String summary = checked + (claims.isEmpty() || results.isEmpty() ? "" : "; ") + verified;
    return new Display.Checks(
        weakest.orElse(Certainty.UNCHECKED),
        weakest.isEmpty() ? "Computed, with nothing checked" : summary,
        claims.isEmpty() ? "" : Count.of(claims.size(), "claim"),
        made);
  }

  /** "3 results verified exactly", "3 claims checked, 1 of them probabilistically". */
  private static String count(List<Certainty> all, String noun, String verb, String exactly) {
    if (all.isEmpty()) {
      return "";
    }
    String counted = Count.of(all.size(), noun) + " " + verb;
    String weaker = "";
    for (Certainty kind : List.of(Certainty.PROBABILISTIC, Certainty.UNCHECKED)) {
      boolean sampled = kind == Certainty.PROBABILISTIC;
      String how = sampled ? " probabilistically" : " relying on unchecked steps";
      int some = Collections.frequency(all, kind);
      if (some == all.size()) {
        return counted + (sampled ? "" : ",") + how;
      } else if (some > 0) {
        weaker += ", " + Count.of(some) + (weaker.isEmpty() ? " of them" : "") + how;
      }
    }
    return counted + (weaker.isEmpty() ? exactly : weaker);
  }

  /** The letters taken as general, and the limit of what that shows. */
  List<List<TextRun>> scope() {
    SortedSet<Symbol> general = assumptions.general();
    SortedSet<Symbol> leading = assumptions.leading();
    List<String> sentences = new ArrayList<>();
    if (!general.isEmpty()) {
      sentences.add(
          general.size() > 1
              ? "The letters " + list(general) + " are taken as general."
              : "The letter " + list(general) + " is taken as general.");
    }
    if (!leading.isEmpty()) {
      sentences.add(
          "Leading coefficients that involve " + list(leading) + " are taken to be non-zero.");
    }
    if (!assumptions.constrained().isEmpty()) {
      String letters = list(assumptions.constrained());
      sentences.add(
          "The common root holds only for values of "
              + letters
              + " at which there is exactly one.");
    }
    if (cases > 0) {
      sentences.add(
          "This was run in "
              + (cases == 1 ? "the one case" : "all " + Count.of(cases, "case"))
              + " of its range; no other case was tried.");
    } else if (counted) {
      sentences.add("Only the cases listed are covered.");
    } else if (fixedDegrees || leading.size() > 1) {
      sentences.add("Only the degrees used here are covered.");
    }
    return sentences.stream().map(TextRun::parse).toList();
  }

  private static String list(SortedSet<Symbol> letters) {
    return "$" + LetterTex.list(List.copyOf(letters)) + "$";
  }
}
