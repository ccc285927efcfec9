package eliminant;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import eliminant.algebra.Polynomial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Polynomial.class.getProtectionDomain().getCodeSource().getLocation());

  /** Each may depend only on those before it. */
  private static final String[] LAYERS = {
    "eliminant.internal.support.platform..",
    "eliminant.internal.support.hash..",
    "eliminant.internal.support.data..",
    "eliminant.internal.support.template..",
    "eliminant.internal.engine.modular..",
    "eliminant.algebra..",
    "eliminant.internal.engine.groebner..",
    "eliminant.internal.engine.systems..",
    "eliminant.internal.engine.roots..",
    "eliminant.elimination..",
    "eliminant.internal.verify..",
    "eliminant.internal.support.fault..",
    "eliminant.internal.compute.model..",
    "eliminant.internal.compute.syntax..",
    "eliminant.internal.compute.notation..",
    "eliminant.internal.compute.functions..",
    "eliminant.internal.compute.watchdog..",
    "eliminant.internal.compute.worker..",
    "eliminant.internal.compute.interpreter..",
    "eliminant.internal.compute.audit..",
    "eliminant.internal.compute.js..",
    "eliminant.internal.compute.slider..",
    "eliminant.internal.compute.formula..",
    "eliminant.internal.compute.citation..",
    "eliminant.internal.compute.display..",
    "eliminant.internal.compute.runner..",
    "eliminant.internal.compute.export..",
    "eliminant.internal.page.document..",
    "eliminant.internal.page.tex..",
    "eliminant.internal.page.read..",
    "eliminant.internal.page.resolve..",
    "eliminant.internal.page.print.latex..",
    "eliminant.internal.page.print.pdf..",
    "eliminant.internal.page.html..",
    "eliminant.internal.browser..",
    "eliminant.internal.site..",
    "eliminant.internal.cli..",
  };

  private static final String ALL = "*";

  /**
   * All that the checkers may share with the methods: plain arithmetic, the records that hold
   * results, and what has no mathematics in it. Gcds, factors, determinants and ranks are left out.
   */
  private static final Map<String, String> SHARED =
      Map.ofEntries(
          entry("algebra.Rational", ALL),
          entry("algebra.Symbol", ALL),
          entry(
              "algebra.Polynomial",
              "ZERO ONE of monomial fromCoefficients sum symbolsOf symbols termCount exponent"
                  + " numerator denominator isZero isConstant leadingNumber degree coefficient"
                  + " coefficients plus minus negate times pow dividedBy content primitivePart"
                  + " derivative substitute equals"),
          entry(
              "algebra.Quotient",
              "ZERO ONE of sum fromCoefficients commonDenominator numerator denominator symbols"
                  + " isZero isPolynomial asNumber requirePolynomialIn degree coefficient"
                  + " coefficients plus minus negate times dividedBy pow derivative substitute"
                  + " equals"),
          entry("algebra.PolynomialBuilder", ALL),
          entry("internal.engine.groebner.TermOrder", ALL),
          entry("algebra.Matrix", "<init> of rows height width get transpose times equals"),
          entry(
              "internal.engine.modular.Field",
              "<init> modulus one of toLong add subtract negate multiply pow powers inverse"
                  + " subtractMultiple subtractSparse unsigned dot"),
          entry("internal.engine.modular.Workers", "map"),
          entry("algebra.Factorization", "unit factors base exponent"),
          entry("algebra.Solutions", ALL),
          entry("algebra.Limits", ALL),
          entry("algebra.AlgebraException", ALL),
          entry("algebra.internal.Digest", ALL),
          entry("internal.support.hash.Sha256", ALL));

  @Test
  void everyClassIsInALayer() {
    classes()
        .that()
        .resideInAPackage("eliminant..")
        .should()
        .resideInAnyPackage(LAYERS)
        .check(MAIN);
  }

  @Test
  void theSubjectsAreFew() throws IOException {
    try (Stream<Path> subjects = Files.list(Path.of("src/main/java/eliminant/internal"))) {
      assertTrue(subjects.count() <= 10);
    }
  }

  @Test
  void noLayerDependsOnALaterOne() {
    for (int i = 0; i < LAYERS.length - 1; i++) {
      String[] later = List.of(LAYERS).subList(i + 1, LAYERS.length).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(LAYERS[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(MAIN);
    }
  }

  @Test
  void theCheckersShareOnlyPlainArithmeticWithTheMethods() {
    Set<String> beyond = new TreeSet<>();
    for (JavaClass checker : MAIN.that(resideInAPackage("eliminant.internal.verify.."))) {
      checker.getDirectDependenciesFromSelf().stream()
          .filter(use -> !mayUse(use.getTargetClass(), ""))
          .forEach(use -> beyond.add(use.getDescription()));
      checker.getAccessesFromSelf().stream()
          .filter(use -> !mayUse(use.getTargetOwner(), use.getName()))
          .forEach(use -> beyond.add(use.getDescription()));
    }
    assertEquals(Set.of(), beyond);
  }

  /** The other checkers may use these routines, since their results come from none of them. */
  @Test
  void theCheckersOfPlainArithmeticUseNoRoutineThatTheyCheck() {
    noClasses()
        .that()
        .resideInAPackage("eliminant.internal.verify.plain")
        .or()
        .haveSimpleName("TermGroups")
        .should()
        .accessTargetWhere(
            JavaAccess.Predicates.target(
                HasName.AndFullName.Predicates.fullNameMatching(
                    "eliminant\\.algebra\\.\\w+\\.(substitute|derivative|coefficients?"
                        + "|fromCoefficients|degree|transpose|trace)\\(.*")))
        .check(MAIN);
  }

  /** Whether a checker may use a member of a class; for the empty name, the class as a type. */
  private static boolean mayUse(JavaClass type, String member) {
    String name = type.getBaseComponentType().getName();
    if (!name.startsWith("eliminant.") || name.startsWith("eliminant.internal.verify.")) {
      return true;
    }
    String members = SHARED.get(name.replaceFirst("\\$.*", "").substring("eliminant.".length()));
    return members != null
        && (member.isEmpty()
            || members.equals(ALL)
            || (" " + members + " ").contains(" " + member + " "));
  }

  @Test
  void theManualListsWhatIsShared() throws IOException {
    String manual = Files.readString(Path.of("docs/verification.adoc"));
    String section = manual.split("== What the checkers share", -1)[1].split("\n== ", -1)[0];
    assertEquals(
        SHARED.keySet().stream().map(name -> name.replaceFirst(".*\\.", "")).collect(toSet()),
        Pattern.compile("`([A-Z][a-z]\\w*)`")
            .matcher(section.split("\\|===", -1)[1])
            .results()
            .map(found -> found.group(1))
            .collect(toSet()));
  }

  @ParameterizedTest
  @CsvSource({
    "org.asciidoctor.., eliminant.internal.page.read..",
    "org.jruby.., eliminant.internal.page.read..",
    "org.jsoup.., eliminant.internal.page.read..",
    "de.undercouch.., eliminant.internal.page.read.bibliography..",
    "org.jbibtex.., eliminant.internal.page.read.bibliography..",
    "picocli.., eliminant.internal.cli..",
  })
  void aLibraryIsSeenFromOnePackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "eliminant.internal.browser.(*)..",
    "eliminant.internal.compute.display.(*)..",
    "eliminant.internal.page.html.(*)..",
    "eliminant.internal.page.read.(*)..",
    "eliminant.internal.site.(*).."
  })
  void thePartsOfALayerFormNoCycle(String parts) {
    slices().matching(parts).should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void aDisplayAndItsWriterKnowNoAlgebra() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "eliminant.internal.compute.display", "eliminant.internal.page.html.block")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "eliminant.algebra..",
            "eliminant.internal.compute.model..",
            "eliminant.internal.compute.functions..",
            "eliminant.internal.compute.interpreter..",
            "eliminant.internal.compute.runner..",
            "eliminant.internal.compute.display.*")
        .check(MAIN);
  }

  /** The stages meet only in the tree, and only the compute stage does algebra. */
  @ParameterizedTest
  @CsvSource({
    "read, resolve html",
    "resolve, read html",
    "html, read resolve print",
    "print, read resolve html",
  })
  void aStageKnowsNoOtherStageAndNoAlgebra(String stage, String others) {
    String[] unknown =
        Stream.concat(
                Stream.of(others.split(" ", -1))
                    .map(name -> "eliminant.internal.page." + name + ".."),
                Stream.of(
                    "eliminant.algebra..",
                    "eliminant.elimination..",
                    "eliminant.internal.compute.runner..",
                    "eliminant.internal.compute.export..",
                    "eliminant.internal.compute.display.layout.."))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("eliminant.internal.page." + stage + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(unknown)
        .check(MAIN);
  }

  /** No string that is searched or used as a pattern holds a piece of a tag. */
  @Test
  void nothingAfterTheReaderSearchesHtml() throws IOException {
    Pattern search =
        Pattern.compile(
            "\\.(?:contains|indexOf|lastIndexOf|startsWith|endsWith|matches|split|replace\\w*|compile)"
                + "\\(\\s*\"(?:\\\\.|[^\"\\\\])*?(?:(?<!\\(\\?)</?[a-z]|\\b(?:id|class|href)=)");
    assertTrue(search.matcher("body.contains(\"<div class\")").find());
    List<String> searching = new ArrayList<>();
    for (String stage :
        List.of(
            "page/document", "page/tex", "page/resolve", "page/html", "page/print/latex", "site")) {
      try (Stream<Path> files = Files.walk(Path.of("src/main/java/eliminant/internal", stage))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (search.matcher(Files.readString(file)).find()) {
            searching.add(file.toString());
          }
        }
      }
    }
    assertEquals(List.of(), searching);
  }

  @Test
  void aClassNameOccursOnce() {
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        MAIN.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info") && !seen.add(name))
            .toList());
  }

  /** Where the platforms differ, these call an interface, and {@code Platform} picks its class. */
  @Test
  void whatRunsInABrowserUsesNoGraalJsNoThreadAndNoFile() {
    String[] portable =
        Stream.of(
                """
                compute.watchdog compute.syntax compute.model compute.functions compute.interpreter compute.audit
                compute.slider compute.formula compute.citation compute.display verify page.html.block
                browser.worker browser.jdk"""
                    .split("\\s", -1))
            .map(name -> "eliminant.internal." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAnyPackage(portable)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.graalvm\\..*|java\\.nio\\.file\\..*|java\\.io\\.File.*"
                + "|java\\.lang\\.(.*Thread.*|Runtime)"
                + "|java\\.util\\.concurrent\\..*(Executor|Future|Pool).*"
                + "|eliminant\\.internal\\.compute\\.(runner\\..*|js\\..*|worker\\..*)")
        .check(MAIN);
  }

  @Test
  void onlyTheCommandLinePrints() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(
        MAIN.that(JavaClass.Predicates.resideOutsideOfPackage("eliminant.internal.cli..")));
  }

  @Test
  void everyPackageIsNullMarked() {
    List<String> unmarked =
        MAIN.stream()
            .map(JavaClass::getPackage)
            .filter(p -> !p.getName().isEmpty() && !p.isAnnotatedWith(NullMarked.class))
            .map(p -> p.getName())
            .distinct()
            .toList();
    assertEquals(List.of(), unmarked);
  }
}
