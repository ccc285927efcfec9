package eliminant.internal.compute.js;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.interpreter.Cases;
import eliminant.internal.compute.interpreter.Evaluator;
import eliminant.internal.compute.interpreter.FaultLog;
import eliminant.internal.compute.interpreter.Recorder;
import eliminant.internal.compute.interpreter.Suggestions;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Rewriting;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.compute.watchdog.Watchdog;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.jspecify.annotations.Nullable;

/** Runs one {@code [compute,js]} block, and gives each of its faults a place. */
public final class JsBlock {
  private static final String NAME = "block";
  private static final int LONGEST_MESSAGE = 300;
  private static final String OVERFLOW = "RangeError: Maximum call stack size exceeded";
  private static final Pattern POSITION = Pattern.compile(NAME + ":[0-9]+:[0-9]+ ");
  private static final Pattern UNDEFINED = Pattern.compile("ReferenceError: (\\S+) is not defined");
  private static final Pattern NO_METHOD =
      Pattern.compile("TypeError: invokeMember .* Unknown identifier: (.*)");

  private final JsSandbox sandbox;
  private final FaultLog faultLog;
  private final Rewriting guarded;
  private final Set<Span> reported = new HashSet<>();
  private final Set<String> warned = new HashSet<>();

  private JsBlock(String text, JsSandbox sandbox, FaultLog faultLog) {
    this.sandbox = sandbox;
    this.faultLog = faultLog;
    this.guarded = JsGuards.guard(text);
  }

  /** Runs the block, and then {@code finish} on its transcript, under one set of limits. */
  public static Outcome run(
      Script script,
      Supplier<Recorder> start,
      FaultLog faultLog,
      Function<Transcript, Outcome> finish)
      throws Watchdog.Stopped {
    // Starting the language is not counted against the time of the block.
    JsSandbox sandbox = new JsSandbox();
    return Watchdog.run(
        script.seconds(),
        () -> {
          try (sandbox) {
            Recorder recorder = start.get();
            new JsBlock(script.text(), sandbox, faultLog).run(recorder);
            Cases.finish(recorder, position -> new Span(0, 0), faultLog);
            return finish.apply(recorder.transcript());
          } catch (Problem unreadable) {
            faultLog.error(unreadable);
            return faultLog.finished(Transcript.EMPTY);
          }
        });
  }

  private void run(Recorder recorder) {
    JsOperands operands = new JsOperands(recorder, this::reportHere, this::warnHere);
    new JsGlobals(recorder, operands, this::reportHere).all().forEach(sandbox::put);
    try {
      sandbox.run(
          Source.newBuilder("js", guarded.text(), NAME).cached(false).buildLiteral(),
          statement -> within(statement).ifPresent(faultLog::reach));
    } catch (PolyglotException failure) {
      Span span = place(failure);
      faultLog.reach(span);
      if (failure.isHostException() && failure.asHostException() instanceof AlgebraException e) {
        report(span, e);
      } else if (failure.isHostException()) {
        throw new IllegalStateException(failure.asHostException());
      } else if (message(failure).equals(OVERFLOW)) {
        throw new StackOverflowError();
      } else if (failure.isResourceExhausted()) {
        throw new OutOfMemoryError();
      } else if (failure.isInternalError()) {
        throw failure;
      } else {
        faultLog.error(explain(span, message(failure), recorder.environment()));
      }
    }
  }

  /** Reports a fault at the call that is running, where no {@code catch} can undo it. */
  private void reportHere(AlgebraException fault) {
    report(place(sandbox.trace()), fault);
  }

  private void warnHere(Problem inString) {
    if (warned.add(inString.getMessage())) {
      faultLog.warning(new Problem(place(sandbox.trace()), inString.getMessage(), inString.hint()));
    }
  }

  /** A call in a loop is reported the first time that it fails. */
  private void report(Span span, AlgebraException fault) {
    if (reported.add(span)) {
      faultLog.error(Evaluator.problem(span, fault));
    }
  }

  /** The innermost part of the block itself that was running; its start if there is none. */
  private Span place(PolyglotException failure) {
    Optional<Span> found = within(failure.getSourceLocation());
    for (PolyglotException.StackFrame frame : failure.getPolyglotStackTrace()) {
      found = found.or(() -> within(frame.getSourceLocation()));
    }
    return found.orElse(new Span(0, 0));
  }

  private Optional<Span> within(@Nullable SourceSection section) {
    return section != null && section.isAvailable() && section.getSource().getName().equals(NAME)
        ? Optional.of(guarded.origin(section.getCharIndex(), section.getCharEndIndex()))
        : Optional.empty();
  }

  /** The first line of JavaScript's own words, without the place that it puts in them. */
  private static String message(PolyglotException failure) {
    String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    String words = POSITION.matcher(line).replaceFirst("").strip();
    if (words.isEmpty()) {
      return "the script threw an exception";
    }
    return words.length() <= LONGEST_MESSAGE ? words : words.substring(0, LONGEST_MESSAGE) + "…";
  }

  private static Problem explain(Span span, String message, Environment environment) {
    Matcher method = NO_METHOD.matcher(message);
    if (method.matches()) {
      return new Problem(
          span,
          "a value has no method " + method.group(1),
          "it has plus, minus, times, div, pow, neg, at, equals, toNumber and text");
    }
    Matcher undefined = UNDEFINED.matcher(message);
    Optional<String> hint =
        undefined.matches()
            ? Suggestions.forVariable(undefined.group(1), environment.names())
            : Optional.empty();
    return new Problem(span, message, hint.orElse(null));
  }
}
