package eliminant.internal.page.html.example;

import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.Citation;
import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.citation.Release;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.model.Script;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.example.Summary.State;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One example, as it is and as it was. It has a block, or versions, or both.
 *
 * @param present its block, which has just run; null if it is withdrawn
 * @param versions the first one first; each has passed its audit
 * @param link the address of its passage from the root of the site; empty if there is none
 * @param successor for a withdrawn example, the id that now has its mathematics; else empty
 */
public record History(
    @Nullable Stage present, List<Stage> versions, String link, String successor) {
  /**
   * The block or one version, with all its algebra done.
   *
   * @param proofs the text of each file by which a reader can check it, by its name
   */
  public record Stage(Certificate certificate, Display display, Map<String, String> proofs) {
    Summary.Version version() {
      Release release = certificate.release().orElseThrow();
      return new Summary.Version(
          release.version(), release.date().toString(), certificate.fingerprint());
    }

    /** The folder of a version, or else that of the example. */
    String folder() {
      String id = certificate.statement().id();
      return certificate
          .release()
          .map(release -> ExamplePaths.folder(id, release.version()))
          .orElse(ExamplePaths.folder(id));
    }

    boolean javascript() {
      return certificate.statement().source().language() != Script.Language.COMPUTE;
    }

    /** Null for a draft. */
    @Nullable Citation citation(SiteInfo site) {
      Release release = certificate.release().orElse(null);
      if (release == null) {
        return null;
      }
      ExampleContent content = certificate.statement();
      String url = ExamplePaths.absolute(site, folder());
      String fingerprint = certificate.fingerprint();
      return new Citation(
          content.id(), content.name(), release, fingerprint, site.title(), site.authors(), url);
    }
  }

  /** Whether a block is new, or has changed since its last version. */
  public static boolean isDraft(Certificate present, List<Stage> versions) {
    String last =
        versions.isEmpty() ? "" : versions.get(versions.size() - 1).certificate().fingerprint();
    return !last.equals(present.fingerprint());
  }

  boolean withdrawn() {
    return present == null;
  }

  boolean draft() {
    return present != null && isDraft(present.certificate(), versions);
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
    return latest().certificate().statement().id();
  }

  List<Summary.Version> releases() {
    return versions.stream().map(Stage::version).toList();
  }
}
