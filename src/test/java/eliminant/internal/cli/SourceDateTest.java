package eliminant.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.read.Page;
import eliminant.internal.page.read.Pages;
import eliminant.internal.page.read.source.SourceFiles;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceDateTest {
  @Test
  void theDateOfTheSourcesFillsTheAttributesOfTheClock() {
    var page =
        new SourceFiles.Text(
            "= T\n:revdate: {docdate}\n:docyear: 1847\n\n{revdate}, {localdatetime}, {docyear}");
    Page read = Pages.convert("a.adoc", path -> page, SourceDate.attributes("1700000000"));
    assertEquals(List.of(), read.faults());
    Pages.assertHolds(
        "2023-11-14, 2023-11-14 22:13:20 UTC, 1847",
        Phrases.text(read.document().root().children()));
  }
}
