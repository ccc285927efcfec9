package eliminant.bench;

import java.io.File;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;

/** Bare AsciidoctorJ: converts the pages named after the output folder, and does nothing else. */
public final class Baseline {
  private Baseline() {}

  public static void main(String[] args) {
    try (Asciidoctor asciidoctor = Asciidoctor.Factory.create()) {
      for (int i = 1; i < args.length; i++) {
        asciidoctor.convertFile(
            new File(args[i]),
            Options.builder().safe(SafeMode.UNSAFE).mkDirs(true).toDir(new File(args[0])).build());
      }
    }
  }
}
