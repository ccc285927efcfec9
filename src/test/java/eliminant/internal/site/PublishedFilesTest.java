package eliminant.internal.site;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import eliminant.internal.cli.Run;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedFilesTest extends SiteFixture {
  private void touch(String names) {
    Stream.of(names.split(" ", -1)).forEach(name -> source.write(name, "x"));
  }

  private String published() {
    return out.contents().keySet().stream()
        .filter(path -> !path.matches("\\.eliminant|index.html|sitemap.xml|(assets|examples)/.*"))
        .collect(joining(" "));
  }

  @Test
  void whatNoPageUsesIsLeftOutAndNamedInOneLine() {
    touch("index.adoc.bak run.log build/book.pdf key.png a/used.png a/spare.png CNAME robots.txt");
    touch("node_modules/p/README.adoc node_modules/p/index.js");
    source.write("refs.bib", "@book{b, title={T}, author={A B}, year=2000, annote={Private}}");
    source.write("code.py", "# tag::a[]\nshown\n# end::a[]\nsecret\n");
    source.write(
        "index.adoc",
        """
        = Front
        :bibtex-file: refs.bib

        image::a/used.png[]

        ifdef::teacher[]
        image::key.png[]
        endif::[]

        ----
        include::code.py[tag=a]
        ----

        cite:[b]
        """);
    assertEquals(0, Run.of("build", source, "-o", out, "-a", "teacher").status());
    assertTrue(out.has("key.png"));
    Run run = buildWell();
    assertEquals("CNAME a/used.png robots.txt", published());
    assertTrue(
        run.out()
            .contains(
                ": a/spare.png, build/book.pdf, code.py, index.adoc.bak, key.png, node_modules/, refs.bib, run.log"),
        run.out());
  }

  @Test
  void whatAPublishedFileLoadsIsPublished() {
    touch(
        "demo/app.js demo/b.woff2 demo/old.png demo/spare.js wide.png tile.png é.csv in.png full.pdf scan.pdf");
    source.write(
        "demo/index.html", "<script src=app.js></script><link href='a.css?v=1'><a href=.>");
    source.write("demo/a.css", "@import 'b.css'; /* url(old.png) */");
    source.write("demo/b.css", "@font-face { src: url( b.woff2 ) }");
    source.write("plan.svg", "<svg><image xlink:href='in.png'/></svg>");
    source.write(
        "index.adoc",
        """
        = Front
        :site-url: https://example.org/
        :article-source: scan.pdf

        link:demo/[Demo], link:%C3%A9.csv[data], https://example.org/full.pdf[]

        ++++
        <img src="plan.svg" srcset="wide.png 2x"><style>p { background: url("tile.png") }</style>
        ++++
        """);
    buildWell();
    assertEquals(
        "demo/a.css demo/app.js demo/b.css demo/b.woff2 demo/index.html full.pdf in.png"
            + " plan.svg scan.pdf tile.png wide.png é.csv",
        published());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      *.csv                       | a.csv
      **/*.csv                    | a.csv d/b.csv d/e/c.csv
      d                           | d/b.csv d/e/c.csv
      ./d/e/, a.cs?               | a.csv d/e/c.csv
      **                          | a.csv d/b.csv d/e/c.csv
      .*, _headers                | .nojekyll _headers
      .well-known, _parts/*.adoc  | .well-known/id _parts/p.adoc
      *.adoc                      | index.adoc
      """)
  void patternsNameFilesAndOnlySpeltOutHiddenOnes(String patterns, String expected) {
    touch(
        "a.csv d/b.csv d/e/c.csv d/.env d/_x.csv .nojekyll .git/config _headers .well-known/id _parts/p.adoc");
    source.write("index.adoc", "= Front\n:site-files: " + patterns + "\n");
    buildWell();
    assertEquals(expected, published());
  }

  @Test
  void aPatternThatFindsNothingIsReported() {
    source.write("index.adoc", "= Front\n:site-files: ../out, *.cvs\n");
    assertEquals(
        2,
        faults(build())
            .lines()
            .filter(line -> line.matches("index.adoc:2:\\d+: warning: no file matches .*"))
            .count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Index.adoc              | Index.adoc: error: Index.html and index.html differ only in case
      Assets/a.png Assets/b   | Assets/a.png: error: Assets and assets differ only in case
      É.png é.png             | é.png: error: é.png and É.png differ only in case
      N/a.adoc n/b.adoc       | n/b.adoc: error: n and N differ only in case
      a.ADOC a.adoc           | a.adoc: error: a.ADOC is also a.html
      """)
  void namesThatDifferOnlyInCaseAreAnError(String names, String error) {
    touch(names);
    source.write("index.adoc", "= Front\n:site-files: **\n").write("a.txt", "");
    assumeFalse(source.has("A.TXT"), "this disk cannot hold such names");
    assertEquals(List.of(error), errors());
  }
}
