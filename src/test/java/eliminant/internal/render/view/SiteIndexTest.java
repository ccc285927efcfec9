package eliminant.internal.render.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.render.view.PageIndex.Item;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SiteIndexTest {
  private static PageIndex index(String path, String body) {
    return PageIndex.of(new Page(path, "Title", Map.of(), List.of(), body, ""));
  }

  private static String equation(String id) {
    return "<div class=\"equation\" id=\"%s\"><a class=\"equation-number\">(1)</a><div>%s!</div></div>"
        .formatted(id, id);
  }

  @Test
  void eachStretchOfTextKnowsItsPlaceAndLanguage() {
    String body =
        """
        <p>Before.</p>
        <div class="sect1"><h2 id="one">One</h2><div><p>First.</p><p>Second.</p>
        <section class="passage" id="p"><a class="permalink">¶</a><div class="row">
        <div class="original" lang="fr"><p>Soit <span class="katex"><math><msup><mi>x</mi><mn>2</mn></msup>\
        <annotation>tex</annotation></math><span class="katex-html"><span>x</span></span></span>.</p></div>
        <div class="translation" lang="en"><p>Let.</p></div></div></section>
        <dl><dt><a id="term"></a>Term</dt><dd><p>Meaning.</p></dd></dl></div></div>
        """;
    assertEquals(
        List.of(
            new Item("", "", "Title", "en", "Before."),
            new Item("one", "", "One", "en", "First. Second."),
            new Item("p", "original", "", "fr", "Soit x²."),
            new Item("p", "translation", "", "en", "Let."),
            new Item("term", "", "Term", "en", "Meaning.")),
        index("a.html", body).items());
  }

  @Test
  void onlyEquationsThatAnotherPageCitesAreSentForPreviews() {
    PageIndex cited = index("é a.html", equation("used") + equation("unused"));
    PageIndex citing = index("notes/b.html", "<a href=\"../é%20a.html#used\">(1)</a>");
    String script = SiteIndex.files(List.of(cited, citing)).get("assets/equations.js");
    assertTrue(
        script.contains("\"é a.html#used\"") && script.contains("used!</div></div>"), script);
    assertFalse(script.contains("unused"));
  }
}
