package eliminant.internal.page.read;

import static eliminant.internal.page.read.Pages.faults;
import static eliminant.internal.page.read.Pages.html;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class TheoremsTest {
  private static List<String> texts(String selector, String page) {
    return Jsoup.parse(html(page)).select(selector).eachText();
  }

  @Test
  void aTheoremIsCaptionedAndALinkReadsItsNumber() {
    String page =
        """
        .Factor theorem
        [theorem#factor]
        ====
        A root gives a linear factor.
        ====

        [proof]
        Divide, as <<factor>> suggests.
        """;
    assertEquals(
        List.of(
            "Theorem 1 (Factor theorem). A root gives a linear factor.",
            "Proof. Divide, as Theorem 1 suggests."),
        texts(".theoremblock", page));
  }

  @Test
  void allButProofsShareOneCounterWhateverTheirForm() {
    String page =
        """
        [definition]
        A.

        [env.lemma]
        --
        B.

        [remark]
        Within.
        --

        .Proof of B
        [proof]
        ****
        C.
        ****

        [theorem%unnumbered]
        D.

        [theorem,number=A,caption=Principle]
        E.

        [cols=a]
        |===
        |
        [exercise]
        ____
        F.
        ____
        |===
        """;
    assertEquals(
        List.of(
            "Definition 1.",
            "Lemma 2.",
            "Remark 3.",
            "Proof of B.",
            "Theorem.",
            "Principle A.",
            "Exercise 4."),
        texts(".theorem-head", page));
  }

  @Test
  void examplesKeepTheirOwnCounter() {
    String page =
        """
        = T
        :xrefstyle: short

        .A
        [lemma]
        ====
        a
        ====

        .B
        [lemma,caption=Fact]
        ====
        b
        ====

        .C
        [#c]
        ====
        <<c>>
        ====
        """;
    assertEquals(
        List.of("Lemma 1 (A).", "Fact 2 (B).", "Example 1. C", "Example 1"),
        texts(".theorem-head, .title, a", page));
  }

  @Test
  void captionsFollowTheLanguage() {
    String blocks = "\n[theorem]\nA.\n\n[proof]\nB.\n\n[lemma.lang-de]\nC.\n\n[corollary]\nD.\n";
    assertEquals(
        List.of("Théorème 1.", "Démonstration.", "Lemma 2.", "Scholie 3."),
        texts(".theorem-head", "= T\n:lang: fr-CA\n:corollary-caption: Scholie\n" + blocks));
    assertEquals(
        "a.adoc:4:2 warning: this caption is in English, as there is none in nl",
        faults("= T\n:lang: nl\n" + blocks));
  }
}
