package eliminant.internal.page.print.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a PDF with Poppler, which must find nothing wrong in it. */
final class PdfText {
  private PdfText() {}

  /** Its text, in the order in which it was set. */
  static String of(Path pdf, String... options) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("-raw", "-enc", "UTF-8"));
    arguments.addAll(List.of(options));
    arguments.addAll(List.of(pdf.toString(), "-"));
    return run(pdf, "pdftotext", arguments);
  }

  /** A checksum of its pages as they are drawn. */
  static int picture(Path pdf) throws Exception {
    return run(pdf, "pdftoppm", List.of("-gray", "-r", "60", pdf.toString())).hashCode();
  }

  static String info(Path pdf, String option) throws Exception {
    return run(pdf, "pdfinfo", List.of(option, pdf.toString()));
  }

  private static String run(Path pdf, String program, List<String> arguments) throws Exception {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Programs.require(program).toString());
    Path errors = pdf.resolveSibling("poppler.txt");
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor());
    assertEquals("", Files.readString(errors));
    return text;
  }
}
