package eliminant.internal.compute.export;

import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.interpreter.Unrolling;

/** The two scripts of an example, whose certificate must have passed its audit. */
public final class Exports {
  private record Model(
      String title,
      String edition,
      String fingerprint,
      String letters,
      String routines,
      String body) {}

  private final Certificate certificate;
  private final Unrolling.Unrolled unrolled;

  public Exports(Certificate certificate) {
    this.certificate = certificate;
    this.unrolled = Unrolling.of(certificate.statement().transcript());
  }

  /** The text of {@code check.sing}. */
  public String singular() {
    return script(Dialect.SINGULAR);
  }

  /** The text of {@code check.py}. */
  public String sympy() {
    return script(Dialect.SYMPY);
  }

  /** The name of the routine that stands for a function of the language. */
  static String routine(String function) {
    return function + "_of";
  }

  private String script(Dialect dialect) {
    ScriptWriter writer = new ScriptWriter(dialect, unrolled);
    String body = writer.body();
    String version =
        certificate
            .release()
            .map(release -> "version " + release.version() + ", " + release.date())
            .orElse("an unreleased draft");
    Model model =
        new Model(
            Names.comment(certificate.statement().name().plain()),
            "Example " + certificate.statement().id() + ", " + version,
            certificate.fingerprint(),
            writer.declaration(),
            dialect.routines.neededBy(body),
            body);
    return dialect.template.render(model) + "\n";
  }
}
