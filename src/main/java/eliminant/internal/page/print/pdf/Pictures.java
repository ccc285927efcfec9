package eliminant.internal.page.print.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eliminant.internal.page.print.latex.Figures;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** The pictures of a book as PNG, JPEG or PDF. Each is known by its content, not by its name. */
public final class Pictures implements Figures {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  /** Where a PNG states it. */
  private static final int BIT_DEPTH = 24;

  private final Map<String, Path> sources;
  private final String folder;
  private final String programs;
  private final Map<String, String> names = new HashMap<>();
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  /**
   * Pictures that are to lie in one folder beside the LaTeX.
   *
   * @param sources the files of the site, by their paths
   * @param programs the folders in which to look for a converter, as PATH gives them
   */
  public Pictures(Map<String, Path> sources, String folder, String programs) {
    this.sources = sources;
    this.folder = folder.replaceAll("[^A-Za-z0-9-]", "-");
    this.programs = programs;
  }

  /** Those asked for so far, by their paths from the folder of the LaTeX. */
  public SortedMap<String, byte[]> files() {
    return files;
  }

  @Override
  public Faulted<Optional<String>> file(String address, Place place) {
    try {
      if (!names.containsKey(address)) {
        names.put(address, add(read(address)));
      }
      return Faulted.of(Optional.ofNullable(names.get(address)));
    } catch (IOException e) {
      Fault fault =
          Fault.warning(place, "the book cannot show this image: " + Fault.reason(e))
              .withHint(
                  "the book takes PNG, JPEG, GIF and PDF, and SVG where rsvg-convert is installed");
      return new Faulted<>(Optional.empty(), List.of(fault));
    }
  }

  private byte[] read(String address) throws IOException {
    Path file = sources.get(address);
    if (file != null) {
      return Files.readAllBytes(file);
    }
    try {
      if (address.matches("(?s)data:[^,]*;base64,.*")) {
        return Base64.getMimeDecoder().decode(address.substring(address.indexOf(',') + 1));
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("its data is not Base64", e);
    }
    throw new IOException("it is not a file of the site");
  }

  private String add(byte[] bytes) throws IOException {
    String start = new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1);
    if (start.startsWith("\u0089PNG")) {
      // LuaTeX pads rows of fewer than 8 bits a pixel with whatever its memory holds.
      return add("png", bytes.length > BIT_DEPTH && bytes[BIT_DEPTH] >= 8 ? bytes : asPng(bytes));
    } else if (start.startsWith("\u00FF\u00D8")) {
      return add("jpg", bytes);
    } else if (start.startsWith("%PDF")) {
      return add("pdf", bytes);
    }
    return start.contains("<svg") ? add("pdf", fromSvg(bytes)) : add("png", asPng(bytes));
  }

  private String add(String ending, byte[] bytes) {
    String name = folder + "/figure-" + (files.size() + 1) + "." + ending;
    files.put(name, bytes);
    return name;
  }

  private static byte[] asPng(byte[] bytes) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytes));
    if (image == null) {
      throw new IOException("its format is not known");
    }
    int width = image.getWidth();
    int height = image.getHeight();
    var full = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    full.setRGB(0, 0, width, height, image.getRGB(0, 0, width, height, null, 0, width), 0, width);
    var png = new ByteArrayOutputStream();
    ImageIO.write(full, "png", png);
    return png.toByteArray();
  }

  /** Read from standard input, a drawing has no folder, and so can bring in no other file. */
  private byte[] fromSvg(byte[] svg) throws IOException {
    Path converter =
        Program.find("rsvg-convert", programs)
            .orElseThrow(
                () -> new IOException("rsvg-convert (Debian: librsvg2-bin) is not on the PATH"));
    try (var work = WorkFolder.create()) {
      Path pdf = work.path().resolve("figure.pdf");
      var command =
          new ProcessBuilder(converter.toString(), "--format=pdf", "--output=" + pdf)
              .redirectInput(Files.write(work.path().resolve("figure.svg"), svg).toFile());
      if (Program.run(command, LIMIT, line -> {}).orElse(1) != 0) {
        throw new IOException("rsvg-convert could not convert it");
      }
      return Files.readAllBytes(pdf);
    }
  }
}
