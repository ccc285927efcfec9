package eliminant.internal.compute.formula;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.formula.read.Lexicon;
import eliminant.internal.compute.formula.read.Relations;
import eliminant.internal.compute.formula.terms.ScriptText;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.interpreter.CaseList;
import eliminant.internal.compute.interpreter.Cases;
import eliminant.internal.compute.interpreter.FaultLog;
import eliminant.internal.compute.interpreter.Interpreter;
import eliminant.internal.compute.interpreter.Recorder;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A formula as it was read: a script that says what the formula says, and the way back from it. */
public final class Reading {
  /** Where the script stands. A fault there that is not moved concerns the formula as a whole. */
  public static final Place SCRIPT = Place.of("script", 1);

  private static final String IMAGINARY =
      "i is a letter like any other; to make it a square root of -1, add given=\"i^2 = -1\"";

  private final PrintedClaim claim;
  private final CaseList cases;
  private final Lexicon lexicon;
  private final List<Subterm> relations;
  private final ScriptText script = new ScriptText();

  private Reading(PrintedClaim claim, Environment inherited, CaseList cases) {
    this.claim = claim;
    this.cases = cases;
    this.lexicon = Lexicons.of(inherited, cases.values(), claim.notations());
    this.relations = Relations.read(claim.text(), lexicon, claim.refuted());
    new Statements(claim, script).write(relations);
    for (Subterm relation : relations) {
      List<Subterm> units = imaginary(relation);
      if (!units.isEmpty() && (claim.refuted() || relation.text().equals("≠"))) {
        throw new Problem(units.get(0).span(), "this i could be a square root of -1", IMAGINARY);
      }
    }
  }

  private List<Subterm> imaginary(Subterm relation) {
    boolean explained =
        lexicon.values().containsKey("i") || claim.given().matches(".*(?<![a-z])i\\b.*");
    return relation.freeNames().stream().filter(n -> n.text().equals("i") && !explained).toList();
  }

  /** Reads a formula among the names of some blocks. This is algebra, to be done within limits. */
  public static Faulted<Reading> of(PrintedClaim claim, List<Transcript> uses) {
    Environment inherited = new Recorder(uses).environment();
    CaseList cases;
    try {
      var ranges = new Script(Script.Language.COMPUTE, "", SCRIPT, 1, claim.ranges());
      cases = CaseList.of(ranges, uses, Lexicons.numbersIn(claim.text(), inherited));
    } catch (Problem problem) {
      return Faulted.failure(fault(problem, place(Statements.RANGES, claim)));
    }
    try {
      return Faulted.of(new Reading(claim, inherited, cases));
    } catch (Problem problem) {
      return Faulted.failure(fault(problem, place(problem.span(), claim)));
    } catch (AlgebraException refusal) {
      return Faulted.failure(fault(new Problem(Span.HEAD, refusal, List.of()), SCRIPT));
    }
  }

  private static Fault fault(Problem problem, Place place) {
    return Fault.error(place, problem.getMessage().replace("this block", "this formula"))
        .withDetails(problem.details())
        .withHint(problem.hint());
  }

  /** A stretch of the TeX is placed as though the TeX were one line of a file with no name. */
  private static Place place(Span span, PrintedClaim claim) {
    if (span.equals(Statements.RANGES) || span.equals(Statements.GIVEN)) {
      return Place.of(span.equals(Statements.GIVEN) ? PrintedClaim.GIVEN : PrintedClaim.RANGES);
    }
    int start = span.start() - (claim.text().length() - claim.tex().length());
    return start < 0
        ? Place.of(PrintedClaim.EQUALS)
        : new Place("", 1, start + 1, Math.max(1, span.end() - span.start()));
  }

  public Script script(int seconds) {
    String ranges = claim.refuted() ? "" : claim.ranges();
    return new Script(Script.Language.COMPUTE, script.text().strip(), SCRIPT, seconds, ranges);
  }

  /**
   * The transcript of the script, given the blocks among which it was read, for comparing with one
   * that has been audited. It is not checked in every case.
   */
  public Faulted<Transcript> transcribe(List<Transcript> uses) {
    Script whole = script(1);
    FaultLog faults = new FaultLog(whole, place -> {});
    Recorder recorder = Cases.begin(whole, uses, entry -> {});
    new Interpreter(whole.text(), recorder, faults).transcribeScript();
    return new Faulted<>(recorder.transcript(), placed(faults.finished(Transcript.EMPTY).faults()));
  }

  /** The names that have ranges, outermost first. */
  public List<String> ranged() {
    return cases.ranged();
  }

  /** The claim, with only the macros that name a function. */
  public PrintedClaim claim() {
    return claim.with(claim.tex(), lexicon.notations());
  }

  /** The values of the names that are numbers or have ranges, in each case. */
  public List<Map<String, Value>> cases() {
    return cases.values();
  }

  /** The faults of the script, in the words and at the places of the formula; one to a place. */
  public List<Fault> placed(List<Fault> faults) {
    Map<List<Object>, Fault> placed = new LinkedHashMap<>();
    for (Fault fault : faults) {
      Place place = place(origin(fault.place()), claim);
      String message =
          fault.message().replaceFirst("^this check|^this refutation(?= is false)", noun());
      boolean imaginary =
          message.contains("is false") && relations.stream().anyMatch(r -> !imaginary(r).isEmpty());
      String hint =
          fault.hint() == null ? null : fault.hint().replace("use check", "use %check and =");
      placed.putIfAbsent(
          List.of(place, fault.severity()),
          new Fault(
              fault.severity(), place, message, fault.details(), imaginary ? IMAGINARY : hint));
    }
    return List.copyOf(placed.values());
  }

  private String noun() {
    return claim.refuted() ? "this refutation" : "this formula";
  }

  private Span origin(Place place) {
    if (place.line() == 0) {
      return claim.ranges().isEmpty() ? relations.get(0).span() : Statements.RANGES;
    }
    int start = place.column() - 1;
    for (String line : script.text().lines().limit(place.line() - 1L).toList()) {
      start += line.length() + 1;
    }
    return script.origin(new Span(start, start + place.length()), relations.get(0).span());
  }

  /** One case written out; for a refutation over a range, the one whose values are given. */
  public WrittenCase sample(List<Value> witness) {
    List<Map<Symbol, Quotient>> choice = new ArrayList<>();
    for (int i = 0; i < cases().size(); i++) {
      List<Value> own = ranged().stream().skip(cases.inherited()).map(cases().get(i)::get).toList();
      if (witness.isEmpty() || own.equals(witness.subList(0, own.size()))) {
        choice.add(lexicon.cases().get(i));
      }
    }
    // The witness belongs to the last case of any inherited range.
    return WrittenCase.of(
        relations,
        witness.isEmpty() ? choice : choice.subList(choice.size() - 1, choice.size()),
        claim.refuted());
  }
}
