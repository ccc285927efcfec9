package eliminant.internal.compute.export;

import eliminant.internal.compute.citation.Certificate;

/** The two scripts of an example, whose certificate must have passed its audit. */
public final class Exports {
  private record Model(
      String title,
      String edition,
      String fingerprint,
      String letters,
      String routines,
      String body) {}

  private Exports() {}

  /** The text of {@code check.sing}. */
  public static String singular(Certificate certificate) {
    return script(Dialect.SINGULAR, certificate);
  }

  /** The text of {@code check.py}. */
  public static String sympy(Certificate certificate) {
    return script(Dialect.SYMPY, certificate);
  }

  /** The name of the routine that stands for a function of the language. */
  static String routine(String function) {
    return function + "_of";
  }

  private static String script(Dialect dialect, Certificate certificate) {
    ScriptWriter writer = new ScriptWriter(dialect, certificate.statement().transcript());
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
