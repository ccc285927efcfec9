package eliminant.browser;

import static eliminant.browser.Built.SPECIMEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class SearchTest {
  private final Browser browser = Browser.fresh();

  private void type(CharSequence... keys) {
    browser.driver().switchTo().activeElement().sendKeys(keys);
  }

  private List<String> search(String query) {
    browser.find("body").sendKeys(Keys.chord(Keys.CONTROL, "k"));
    browser.await("the index", () -> !browser.find(".search [role=status]").getText().isEmpty());
    type(query);
    return browser.all(".search mark").stream().map(WebElement::getText).toList();
  }

  private void awaitAddress(Object address) {
    browser.await(
        "to reach " + address, () -> address.toString().equals(browser.driver().getCurrentUrl()));
  }

  @Test
  void accentsCaseAndLigaturesAreIgnored() {
    browser.open(SPECIMEN.file("index.html"));
    assertEquals(
        List.of("ÉQUATION", "générale", "cœur"), search("equation GENERALE coeur").subList(0, 3));
    type(Keys.ESCAPE);
    assertEquals("heart", search("héart").get(0));
  }

  @Test
  void aFormulaIsFoundByItsNumberAndByTheWordsBeforeIt() {
    for (String query : List.of("(2)", "formula 2", "another everywhere")) {
      browser.open(SPECIMEN.file("index.html"));
      search(query);
      type(Keys.ENTER);
      awaitAddress(SPECIMEN.file("text.html#eq-2"));
    }
  }

  @Test
  void aFoldedReadingIsFoundAndShown() {
    browser.open(SPECIMEN.file("index.html"));
    search("sense requires");
    type(Keys.ENTER);
    awaitAddress(SPECIMEN.file("text.html#slip"));
    assertTrue(browser.find("#slip").getRect().height > 0);
  }

  @Test
  void theIndexIsLoadedOnlyWhenItIsNeeded() {
    browser.open(SPECIMEN.file("text.html"));
    assertFalse(browser.requests().toString().contains("search-index"));
    search("sum");
    assertTrue(browser.requests().toString().contains("search-index"));
  }

  @Test
  void theKeyboardLeadsToAResultFromAFolderUnderASubPath() throws IOException {
    try (Host host = new Host(SPECIMEN.folder())) {
      browser.open(host.address("notes/far.html"));
      search("ampersand");
      assertEquals("A note with a <tag> & an ampersand.", browser.find(".found-text").getText());
      type(Keys.ARROW_DOWN);
      type(Keys.ENTER);
      awaitAddress(host.address("text.html#on-sums"));
    }
  }

  @Test
  void aResultInAHiddenLanguageIsShownAndTheChoiceStays() {
    browser.open(SPECIMEN.file("text.html")).find("[value=translation]").click();
    browser.open(SPECIMEN.file("index.html"));
    search("voici");
    type(Keys.ENTER);
    awaitAddress(SPECIMEN.file("text.html#opening"));
    assertEquals("Voici", browser.find("#opening .original .hit").getText());
    assertFalse(browser.find("#fn-one .original").isDisplayed());
    assertTrue(browser.open(SPECIMEN.file("text.html")).find("[value=translation]").isSelected());
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "text.html"})
  void theWordIsMarkedAndInViewEachTime(String from) {
    browser.size(360, 200).open(SPECIMEN.file(from));
    String seen =
        """
        const box = document.querySelector('#opening .hit')?.getBoundingClientRect();
        return box?.top > 60 && box.bottom < innerHeight;
        """;
    for (int i = 0; i < 2; i++) {
      search("\"another?\" long.");
      type(Keys.ENTER);
      browser.await("the word", () -> browser.script(seen).equals(true));
      assertEquals(
          List.of("another", "long"),
          browser.all(".translation .hit").stream().map(WebElement::getText).toList());
      browser.script("scrollTo(0, 0)");
    }
  }

  @Test
  void greekLettersAreFoundByNameAndIndicesStayIndices() {
    browser.open(Built.EDITION.file("index.html"));
    assertEquals("φ", search("phi").get(0));
    type(Keys.ESCAPE);
    assertEquals("aₖ₊₁", search("a_{k+1}").get(0));
  }

  @Test
  void findingNothingIsSaidAndEscapeCloses() {
    browser.open(SPECIMEN.file("index.html"));
    assertEquals(List.of(), search("(zzz["));
    assertEquals("Nothing found.", browser.find(".search [role=status]").getText());
    type(Keys.ESCAPE);
    assertFalse(browser.find(".search").isDisplayed());
  }

  @Test
  void theOpenDialogIsAccessible() {
    browser.open(Built.EDITION.file("index.html"));
    assertTrue(search("bezout").containsAll(List.of("Bézout", "Bezout")));
    assertEquals(List.of(), browser.violations());
    assertEquals(List.of(), browser.media("screen", "dark").violations());
  }
}
