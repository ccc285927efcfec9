package eliminant.internal.compute;

import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;

/** What work tells the watchdog, which shows what is limited, and what a kill would blame. */
public final class Told {
  private Told() {}

  /** Each limit as its seconds and brackets, and each new line that is reached: "1 60( 2 3 )". */
  public static String by(Runnable work) {
    List<String> words = new ArrayList<>();
    Watchdog.reportTo(
        note -> {
          String word = word(note);
          if (!(note instanceof Place) || words.lastIndexOf(word) < Math.max(0, words.size() - 1)) {
            words.add(word);
          }
        });
    try {
      work.run();
    } finally {
      Watchdog.reportTo(note -> {});
    }
    return String.join(" ", words);
  }

  private static String word(Record note) {
    if (note instanceof Place place) {
      return Integer.toString(place.line());
    } else if (note instanceof Watchdog.Started limit) {
      return limit.seconds() + "(";
    }
    return note instanceof Watchdog.Ended ? ")" : note.toString();
  }
}
