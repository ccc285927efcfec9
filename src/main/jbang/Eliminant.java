// spotless:off
//DESCRIPTION A static site generator with live, verified algebra
//JAVA 17+
//SOURCES ../java/**.java
//FILES ../resources
//COMPILE_OPTIONS -encoding UTF-8 -proc:none -nowarn --release 17 -XDstringConcat=inline
//RUNTIME_OPTIONS -XX:+UseSerialGC -XX:MetaspaceSize=128m -XX:-UsePerfData --enable-native-access=ALL-UNNAMED
//RUNTIME_OPTIONS -XX:TieredStopAtLevel=1
//DEPS org.asciidoctor:asciidoctorj:3.0.1
//DEPS org.graalvm.polyglot:polyglot:25.0.3
//DEPS org.graalvm.js:js-language:25.0.3
//DEPS org.webjars.npm:katex:0.18.11
//DEPS joda-time:joda-time:2.12.7
//DEPS info.picocli:picocli:4.7.7
//DEPS commons-io:commons-io:2.21.0
//DEPS org.jsoup:jsoup:1.24.1
//DEPS com.samskivert:jmustache:1.16
//DEPS com.google.code.gson:gson:2.15.0
//DEPS de.undercouch:citeproc-java:3.5.2
//DEPS org.jbibtex:jbibtex:1.0.20
//DEPS org.citationstyles:styles:26.2
//DEPS org.citationstyles:locales:26.2
//DEPS org.jspecify:jspecify:1.0.1
//DEPS org.teavm:teavm-tooling:0.16.0
//DEPS org.teavm:teavm-classlib:0.16.0
//DEPS org.teavm:teavm-jso-impl:0.16.0
//DEPS org.teavm:teavm-extension-spi:0.16.0
// spotless:on

import eliminant.internal.cli.Main;

/**
 * The script that JBang compiles and runs. It lies outside {@code src/main/java}, because JBang
 * never finishes reading a script that is among its own sources.
 */
@SuppressWarnings("DefaultPackage") // It is a script, and no part of the library.
public final class Eliminant {
  private Eliminant() {}

  public static void main(String[] args) {
    Main.main(args);
  }
}
