package eliminant.internal.support.fault;

/**
 * A stretch of one line of a source file.
 *
 * @param file the path with forward slashes, relative to the source folder for a file of a site
 * @param line counted from 1; 0 for the file as a whole
 * @param column counted from 1, in UTF-16 units of the decoded line
 * @param length how much to underline, at least 1
 */
public record Place(String file, int line, int column, int length) {
  /** The start of a line. */
  public static Place of(String file, int line) {
    return new Place(file, line, 1, 1);
  }

  /** A file as a whole. */
  public static Place of(String file) {
    return of(file, 0);
  }

  /** Such as "a.adoc:12", for a message that points to a second place. */
  public String fileAndLine() {
    return file + ":" + line;
  }
}
