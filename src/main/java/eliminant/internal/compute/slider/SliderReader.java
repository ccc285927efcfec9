package eliminant.internal.compute.slider;

import eliminant.algebra.Rational;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.syntax.ExprSyntax;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.ScriptReader;
import eliminant.internal.support.fault.Count;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a block's attribute {@code slider="k from -3 to 3 by 1/4; n from 1 to 5"}. */
public final class SliderReader {
  private static final int MOST_STEPS = 1000;
  private static final Pattern FORM =
      Pattern.compile("(\\S+)\\s+from\\s+(.+?)\\s+to\\s+(.+?)(?:\\s+by\\s+(.+))?");
  private static final String EXAMPLE =
      "write slider=\"k from -3 to 3 by 1/4\", with a semicolon between two sliders";

  private static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    private final String hint;

    Unusable(String message, String hint) {
      super(message);
      this.hint = hint;
    }
  }

  private SliderReader() {}

  /**
   * The sliders that are sound; each of the others is reported.
   *
   * @param places gives the place of a part of the attribute
   */
  public static List<Slider> read(
      String attribute, Script script, Function<String, Place> places, Consumer<Fault> faults) {
    if (script.language() != Script.Language.COMPUTE) {
      faults.accept(
          Fault.error(places.apply(attribute), "a JavaScript block cannot have a slider")
              .withHint("only the compute language runs in the reader's browser"));
      return List.of();
    }
    List<Slider> sliders = new ArrayList<>();
    for (String part : attribute.replaceFirst(";\\s*$", "").split(";", -1)) {
      try {
        Slider slider = slider(part.strip(), script.text());
        if (sliders.stream().anyMatch(other -> other.name().equals(slider.name()))) {
          throw new Unusable(slider.name() + " has two sliders", "keep one of them");
        }
        sliders.add(slider);
      } catch (Unusable wrong) {
        faults.accept(
            Fault.error(places.apply(part.strip()), String.valueOf(wrong.getMessage()))
                .withHint(wrong.hint));
      }
    }
    return sliders;
  }

  private static Slider slider(String part, String script) throws Unusable {
    Matcher form = FORM.matcher(part);
    Optional<String> found = form.matches() ? ScriptReader.name(form.group(1)) : Optional.empty();
    String name =
        found.orElseThrow(() -> new Unusable("\"" + part + "\" is not a slider", EXAMPLE));
    List<Rational> values =
        values(
            name,
            number(form.group(2)),
            number(form.group(3)),
            number(Objects.requireNonNullElse(form.group(4), "1")));
    Rational written = writtenValue(name, script);
    if (!values.contains(written)) {
      throw new Unusable(
          "the slider of "
              + name
              + " never takes the value "
              + written
              + ", which the block gives it",
          "change the range or the step, or the definition of " + name);
    }
    return new Slider(
        name, values.stream().map(Rational::toString).toList(), values.indexOf(written));
  }

  private static List<Rational> values(String name, Rational from, Rational to, Rational step)
      throws Unusable {
    String slider = "the slider of " + name;
    if (step.signum() <= 0 || from.compareTo(to) >= 0) {
      throw new Unusable(
          slider + " has an invalid range or step",
          "write the lower end first, and a positive step");
    }
    Rational steps = to.minus(from).dividedBy(step);
    if (steps.compareTo(Rational.of(MOST_STEPS)) > 0) {
      throw new Unusable(
          slider + " has more than " + Count.of(MOST_STEPS, "step"), "take a larger step");
    }
    if (!steps.isInteger()) {
      throw new Unusable(
          slider + " does not reach " + to + " in steps of " + step,
          "choose a step that divides " + to.minus(from));
    }
    List<Rational> values = new ArrayList<>();
    for (Rational value = from; value.compareTo(to) <= 0; value = value.plus(step)) {
      values.add(value);
    }
    return values;
  }

  private static Rational writtenValue(String name, String script) throws Unusable {
    List<ExprSyntax> definitions = DefinedNumber.definitions(script, name);
    String hint = "a slider needs one line in its own block such as " + name + " = 1/2";
    if (definitions.size() != 1) {
      String how = definitions.isEmpty() ? "does not define " + name : "defines " + name + " again";
      throw new Unusable(name + " has a slider, but the block " + how, hint);
    }
    return DefinedNumber.number(definitions.get(0))
        .orElseThrow(() -> new Unusable(name + " has a slider, but is not a plain number", hint));
  }

  private static Rational number(String text) throws Unusable {
    Optional<Rational> number;
    try {
      number = DefinedNumber.number(ScriptReader.expression(text, new Environment()));
    } catch (Problem unreadable) {
      number = Optional.empty();
    }
    return number.orElseThrow(
        () -> new Unusable("\"" + text + "\" in a slider is not a plain number", EXAMPLE));
  }
}
