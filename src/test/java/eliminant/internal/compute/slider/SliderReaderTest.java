package eliminant.internal.compute.slider;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.compute.model.Script;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SliderReaderTest {
  private static final String SCRIPT =
      "k = -0.5 # the slope\nα₁ = 2\nf = k x\ng = 1\ng = 2\nshow f";

  private final List<Fault> faults = new ArrayList<>();

  private List<Slider> read(String attribute, Script.Language language) {
    Place place = Place.of("a.adoc", 3);
    return SliderReader.read(
        attribute, new Script(language, SCRIPT, place, 1), part -> place, faults::add);
  }

  @Test
  void theValuesAreExactAndTheStepIsOneUnlessGiven() {
    assertEquals(
        List.of(
            new Slider("k", List.of("-1", "-1/2", "0", "1/2"), 1),
            new Slider("alpha1", List.of("1", "2", "3"), 1)),
        read("k from −1 to 0.5 by 1/2; alpha_1 from 1 to 3;", Script.Language.COMPUTE));
    assertEquals(List.of(), faults);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                         | "" is not a slider
          k=0..1                     | "k=0..1" is not a slider
          k from 0 to pi             | "pi" in a slider is not a plain number
          k from 0 to 1/0            | "1/0" in a slider is not a plain number
          k from 0 to (1             | "(1" in a slider is not a plain number
          k from 1 to -1             | the slider of k has an invalid range or step
          k from -1 to 1 by 0        | the slider of k has an invalid range or step
          k from -1 to 1 by 1/501    | the slider of k has more than 1,000 steps
          k from -1 to 1 by 3/4      | the slider of k does not reach 1 in steps of 3/4
          k from -1 to 1             | the slider of k never takes the value -1/2, which the block gives it
          x from 0 to 1              | x has a slider, but the block does not define x
          g from 1 to 2              | g has a slider, but the block defines g again
          f from 0 to 1              | f has a slider, but is not a plain number
          α₁ from 1 to 2; α₁ from 2 to 3 | alpha1 has two sliders
          """)
  void aFaultSaysWhatIsWrong(String attribute, String message) {
    read(attribute, Script.Language.COMPUTE);
    assertEquals(List.of(message), faults.stream().map(Fault::message).toList());
  }

  @Test
  void javaScriptHasNone() {
    assertEquals(List.of(), read("k from -1/2 to 1/2", Script.Language.JAVASCRIPT));
    assertEquals("a JavaScript block cannot have a slider", faults.get(0).message());
  }

  @Test
  void onlyTheNumberIsReplaced() {
    assertEquals(
        SCRIPT.replace("-0.5", "3/4"),
        DefinedNumber.find(SCRIPT, "k").orElseThrow().replace(SCRIPT, "3/4"));
    assertEquals(
        SCRIPT.replace("α₁ = 2", "α₁ = -1"),
        DefinedNumber.find(SCRIPT, "alpha1").orElseThrow().replace(SCRIPT, "-1"));
  }
}
