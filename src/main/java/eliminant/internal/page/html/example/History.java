package eliminant.internal.page.html.example;

import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.Citation;
import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.citation.Release;
import eliminant.internal.compute.citation.StyledText;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.model.Script;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.example.Summary.State;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One example, as it is and as it was. It has a block, or versions, or both.
 *
 * @param present its block, which has just run; null if it is withdrawn
 * @param versions the first one first; each has been audited
 */
public record History(@Nullable Stage present, List<Stage> versions, Setting setting) {
  /** The name of a certificate among the proofs. */
  public static final String CERTIFICATE = "certificate.json";

  /**
   * What a certificate states apart from its mathematics, as plain data.
   *
   * @param name the title, or the id where there is none
   * @param version null for a draft
   */
  public record Facts(
      String id,
      StyledText name,
      StyledText notice,
      ExampleContent.Location place,
      ExampleContent.Source source,
      Summary.@Nullable Version version,
      String fingerprint,
      String seal) {
    public static Facts of(Certificate certificate) {
      ExampleContent content = certificate.statement();
      String fingerprint = certificate.fingerprint();
      return new Facts(
          content.id(),
          content.name(),
          content.notice(),
          content.place(),
          content.source(),
          certificate
              .release()
              .map(one -> new Summary.Version(one.version(), one.date().toString(), fingerprint))
              .orElse(null),
          fingerprint,
          certificate.seal());
    }

    /** Whether a block is new, or has changed since its last version. */
    public boolean isDraft(@Nullable Facts last) {
      return last == null
          || !last.fingerprint.equals(fingerprint)
          || !last.printed().equals(printed());
    }

    /** What is cited of a formula is also how it is written, apart from blanks. */
    private String printed() {
      return source.formula() == null ? "" : source.formula().tex().replaceAll("\\s+", "");
    }

    /** Whether it is due a new version: it is a draft, or its title or notice has changed. */
    public boolean isDue(@Nullable Facts last) {
      return last == null
          || isDraft(last)
          || !last.name.equals(name)
          || !last.notice.equals(notice);
    }
  }

  /**
   * The block or one version, with all its algebra done.
   *
   * @param proofs the text of each file by which a reader can check it, by its name
   * @param mistake what the release that wrote a version got wrong; empty for all others
   */
  public record Stage(Facts facts, Display display, Map<String, String> proofs, String mistake) {
    public Stage {
      display = mistake.isEmpty() ? display : display.withoutMarks();
    }

    public Stage with(Display other) {
      return new Stage(facts, other, proofs, mistake);
    }

    Summary.Version version() {
      return Objects.requireNonNull(facts.version());
    }

    /** The folder of a version, or else that of the example. */
    String folder() {
      return facts.version() == null
          ? ExamplePaths.folder(facts.id())
          : ExamplePaths.folder(facts.id(), version().number());
    }

    boolean javascript() {
      return facts.source().language() != Script.Language.COMPUTE;
    }

    /** Null for a draft. */
    @Nullable Citation citation(SiteInfo site) {
      if (facts.version() == null) {
        return null;
      }
      return new Citation(
          facts.id(),
          facts.name(),
          new Release(version().number(), LocalDate.parse(version().date())),
          facts.fingerprint(),
          site.title(),
          site.authors(),
          site.address(folder()));
    }
  }

  /** Those of the last of some versions; null if there is none. */
  public static @Nullable Facts lastOf(List<Stage> versions) {
    return versions.isEmpty() ? null : versions.get(versions.size() - 1).facts();
  }

  boolean withdrawn() {
    return present == null;
  }

  boolean draft() {
    return present != null && present.facts().isDraft(lastOf(versions));
  }

  Summary.State state() {
    return withdrawn() ? State.WITHDRAWN : draft() ? State.DRAFT : State.RELEASED;
  }

  Stage lastVersion() {
    return versions.get(versions.size() - 1);
  }

  /** Null if it was never released. */
  Summary.@Nullable Version last() {
    return versions.isEmpty() ? null : lastVersion().version();
  }

  /** The block if there is one, else the last version. */
  Stage latest() {
    return present == null ? lastVersion() : present;
  }

  String id() {
    return latest().facts().id();
  }

  List<Summary.Version> releases() {
    return versions.stream().map(Stage::version).toList();
  }
}
