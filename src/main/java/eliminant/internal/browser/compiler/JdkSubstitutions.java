package eliminant.internal.browser.compiler;

import eliminant.internal.browser.jdk.JdkMethods;
import java.util.List;
import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Has TeaVM compile our {@code BrowserX} for each class {@code X} of the JDK that it lacks. */
public final class JdkSubstitutions extends SimpleSubstitutionPolicy {
  private static final List<String> CLASSES =
      List.of(
          "java.security.MessageDigest",
          "java.text.Normalizer",
          "java.util.HexFormat",
          "java.util.StringJoiner",
          "java.util.concurrent.locks.Lock",
          "java.util.concurrent.locks.ReentrantLock");

  @Override
  public void contribute(SubstitutionSink sink) {
    for (String name : CLASSES) {
      sink.selectClasses(found -> found.equals(name) || found.startsWith(name + "$"))
          .replacePackage(
              name.substring(0, name.lastIndexOf('.')), JdkMethods.class.getPackageName())
          .simpleNamePrefix("Browser");
    }
  }
}
