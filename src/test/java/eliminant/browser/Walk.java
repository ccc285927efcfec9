package eliminant.browser;

import com.google.gson.Gson;
import eliminant.Browser;
import eliminant.Tab;
import eliminant.internal.support.platform.Resources;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.support.ui.FluentWait;

/**
 * A reader who does one thing after another, in an order that a seed chooses. After each step, what
 * the step promises must hold, and so must {@code always} in {@code walk.js}.
 */
final class Walk {
  private static final String EYES = Resources.text("walk.js");
  private static final List<String> ARTICLES =
      List.of("hioux.html", "laurent.html", "liouville.html");
  private static final List<String> WORDS =
      List.of("resultant?", "degré", "phi", "Bezout", "common root", "premier membre", "(2)");
  private static final int[] WIDTHS = {360, 375, 390, 700, 1000, 1270, 1366, 1440};
  private static final String ENDLESS = "\nshow resultant(general(u, 14, w), general(v, 14, w), w)";
  private static final String LINK =
      ":is(.contents, .text) a[href*='#']:not(.permalink, .original-page, [href*=':'])";
  private static final List<String> OPENERS =
      List.of("button.app-sign", ".text button[popovertarget]");
  private static final String SLIDER = ".sliders input";

  /** An entry of the history that was left, and whether the page has been changed since. */
  private record Left(String page, String place, int changes) {}

  private final Tab tab;
  private final Random random;
  private final List<String> log = new ArrayList<>();
  private final Deque<Left> history = new ArrayDeque<>();

  /** The numbers in the lines typed so far, by page and block. */
  private final Map<String, List<Integer>> typed = new HashMap<>();

  private int changes;

  Walk(Tab tab, URI site, int seed) {
    this.tab = tab;
    // The first values of Random are alike for small seeds.
    this.random = new Random(new Random(seed).nextLong());
    resizeWindow();
    tab.open(URI.create(site + ARTICLES.get(seed % ARTICLES.size())));
    log.add("seed " + seed);
  }

  /** Takes each step that needs no script, so many times. */
  void read(int rounds) {
    take(rounds, List.of(this::scroll, this::unfold, this::follow, this::leave, this::back));
  }

  /** Takes each kind of step, so many times. */
  void work(int rounds) {
    take(
        rounds,
        List.of(
            this::scroll,
            this::unfold,
            this::follow,
            this::leave,
            this::back,
            this::search,
            this::resize,
            this::flip,
            this::edit,
            this::run,
            this::slide,
            this::stop));
  }

  private void take(int rounds, List<Runnable> kinds) {
    List<Runnable> steps = new ArrayList<>(kinds);
    try {
      for (int i = 0; i < rounds; i++) {
        Collections.shuffle(steps, random);
        steps.forEach(Runnable::run);
      }
    } catch (RuntimeException e) {
      throw new AssertionError("after\n" + String.join("\n", log), e);
    }
  }

  private void scroll() {
    ask("scrollBy(0, %s)", random.nextInt(8000) - 3000);
    expect("nothing()");
  }

  private void unfold() {
    if (click(pick(OPENERS))) {
      expect("popovers(1)");
      tab.press(Keys.ESCAPE.toString());
      expect("popovers(0)");
      scroll();
    }
  }

  /** Follows a link. If that stays in the page, scrolls on and follows it again. */
  private void follow() {
    int choice = random.nextInt(1000);
    String page = ask("location.pathname");
    for (int i = 0; i < 2 && ask("location.pathname").equals(page); i++) {
      navigate(LINK, choice, "targetInView()");
    }
  }

  private void leave() {
    String article = pick(ARTICLES);
    if (!ask("location.pathname").endsWith(article)) {
      navigate("a[href$='" + article + "']", random.nextInt(1000), "nothing()");
    }
  }

  private void navigate(String links, int choice, String promise) {
    if (aim(links, choice)) {
      Left left = new Left(ask("location.pathname"), ask("place()"), changes);
      String before = ask("location.href");
      String address = ask("destination()");
      clickAimed();
      expect("arrived(%s) || " + promise, address);
      if (!address.equals(before)) {
        history.push(left);
      }
    }
  }

  private void back() {
    if (history.isEmpty()) {
      follow();
    }
    Left left = history.poll();
    if (left != null) {
      // Within a page, Chromium needs the help of place.js to return to the very line.
      boolean exact =
          ask("present('[data-scheme]')").isEmpty()
              || !ask("location.pathname").equals(left.page());
      tab.back();
      String place = exact && left.changes() == changes ? left.place() : "";
      expect("returned(%s, %s)", left.page(), place);
    }
  }

  private void search() {
    String words = pick(WORDS);
    changes++;
    tab.press(Keys.CONTROL + "k");
    expect("focused('.search input')");
    tab.press(words);
    expect("listed(%s)", words);
    navigate(
        ".search li a", random.nextInt(8), words.contains("(") ? "targetInView()" : "hitInView()");
  }

  private void resize() {
    String place = ask("place()");
    int width = resizeWindow();
    expect("sized(%s) || stillInView(%s)", width, place);
  }

  private int resizeWindow() {
    changes++;
    int width = WIDTHS[random.nextInt(WIDTHS.length)];
    tab.size(width, 657 + random.nextInt(250));
    return width;
  }

  private void flip() {
    changes++;
    if (aim(".switches input:not([name=examples])", random.nextInt(1000))) {
      String place = ask("place()");
      clickAimed();
      expect("stillInView(%s)", place);
    }
  }

  /** Adds a true claim to a block, by preference one with a slider; gives its selector. */
  private String edit() {
    changes++;
    while (ask("chooseBlock(0)").isEmpty()) {
      leave();
    }
    String id = ask("chooseBlock(%s)", random.nextInt(2));
    String block = "#" + id + " ";
    click(block + ".edit[aria-expanded=false]");
    expect("present(%s)", block + ".edit[aria-expanded=true]");
    int number = 7000 + log.size();
    type(block, "\ncheck " + number + " == " + number);
    typed
        .computeIfAbsent(ask("location.pathname") + "#" + id, key -> new ArrayList<>())
        .add(number);
    expect("nothing()");
    return block;
  }

  private void type(String block, String text) {
    ask("selectEnd(%s, 0)", block + "textarea");
    tab.press(text.replace("\n", Keys.RETURN));
  }

  private void run() {
    String block = edit();
    click(block + ".run");
    expect("computed(%s)", block);
  }

  private void slide() {
    changes++;
    while (!ask("present(%s)", SLIDER).isEmpty()) {
      leave();
    }
    aim(SLIDER, random.nextInt(1000));
    String block = "#" + ask("aimed().closest('.example').id") + " ";
    clickAimed();
    tab.press((random.nextBoolean() ? Keys.ARROW_LEFT : Keys.ARROW_RIGHT).toString().repeat(3));
    expect("computed(%s)", block);
  }

  private void stop() {
    String block = edit();
    type(block, ENDLESS);
    click(block + ".run");
    click(block + ".stop");
    expect("says(%s, 'Not finished.')", block);
    ask("selectEnd(%s, %s)", block + "textarea", ENDLESS.length());
    tab.press(Keys.BACK_SPACE.toString());
    expect("nothing()");
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean click(String selector) {
    boolean found = aim(selector, random.nextInt(1000));
    if (found) {
      clickAimed();
    }
    return found;
  }

  /** Brings one of the visible matches to rest where it can be clicked, if there is any. */
  private boolean aim(String selector, int choice) {
    log.add("aim at " + selector + ", choice " + choice);
    boolean found = !ask("aim(%s, %s)", selector, choice).isEmpty();
    if (found) {
      await("point()", point -> point.matches("\\d+ \\d+"));
    }
    return found;
  }

  private void clickAimed() {
    String[] point = await("point()", text -> text.matches("\\d+ \\d+")).split(" ", 2);
    tab.click(Integer.parseInt(point[0]), Integer.parseInt(point[1]));
  }

  /** Waits until the expression, and then {@code always}, names no fault. */
  private void expect(String promise, Object... arguments) {
    String expression = filled(promise, arguments);
    log.add(expression);
    await(expression + filled(" || always(%s)", typed), String::isEmpty);
  }

  /** The value of an expression once it is as wanted, and the same twice in a page at rest. */
  private String await(String expression, Predicate<String> wanted) {
    String[] last = {"", ""};
    new FluentWait<>(tab)
        .withTimeout(Browser.PATIENCE)
        .pollingEvery(Duration.ofMillis(30))
        // A page that is being replaced may not answer; one that has crashed never will.
        .ignoring(WebDriverException.class)
        .withMessage(() -> expression + " gives " + last[1])
        .until(
            unused -> {
              last[0] = last[1];
              last[1] = tab.text(EYES + "return atRest(() => " + expression + ");");
              return last[1].equals(last[0]) && wanted.test(last[1].split("\n", -1)[0]);
            });
    return last[1].split("\n", -1)[0];
  }

  private String ask(String expression, Object... arguments) {
    return tab.text(EYES + "return String(" + filled(expression, arguments) + " ?? '');");
  }

  /** An expression with the arguments as JSON in the place of each {@code %s}. */
  private static String filled(String expression, Object... arguments) {
    String text = expression;
    for (Object argument : arguments) {
      int at = text.indexOf("%s");
      text = text.substring(0, at) + new Gson().toJson(argument) + text.substring(at + 2);
    }
    return text;
  }
}
