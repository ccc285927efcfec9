package eliminant;

import java.time.Duration;
import java.util.List;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.KeyInput;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.PointerInput.Origin;
import org.openqa.selenium.interactions.Sequence;

/** The clicks and keys of a {@link Tab} as WebDriver's actions, which BiDi takes too. */
final class Gestures {
  private Gestures() {}

  static List<Sequence> click(int x, int y) {
    var mouse = new PointerInput(PointerInput.Kind.MOUSE, "mouse");
    return List.of(
        new Sequence(mouse, 0)
            .addAction(mouse.createPointerMove(Duration.ZERO, Origin.viewport(), x, y))
            .addAction(mouse.createPointerDown(0))
            .addAction(mouse.createPointerUp(0)));
  }

  static List<Sequence> press(String keys) {
    var keyboard = new KeyInput("keyboard");
    var sequence = new Sequence(keyboard, 0);
    char control = Keys.CONTROL.charAt(0);
    for (int i = 0; i < keys.length(); i++) {
      sequence.addAction(keyboard.createKeyDown(keys.charAt(i)));
      if (keys.charAt(i) != control) {
        sequence.addAction(keyboard.createKeyUp(keys.charAt(i)));
      }
      if (i > 0 && keys.charAt(i - 1) == control) {
        sequence.addAction(keyboard.createKeyUp(control));
      }
    }
    return List.of(sequence);
  }
}
