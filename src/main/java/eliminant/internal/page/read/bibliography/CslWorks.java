package eliminant.internal.page.read.bibliography;

import de.undercouch.citeproc.csl.CSLDate;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLName;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What styles expect to know of a work, and the CSL processor does not work out. */
final class CslWorks {
  private CslWorks() {}

  /** The family names of its authors, or else of its editors. */
  static List<String> families(CSLItemData work) {
    CSLName[] names = work.getAuthor() != null ? work.getAuthor() : work.getEditor();
    return names == null ? List.of() : Stream.of(names).map(CslWorks::family).toList();
  }

  private static String family(CSLName name) {
    String family = name.getFamily();
    return name.getNonDroppingParticle() == null
        ? family
        : name.getNonDroppingParticle() + " " + family;
  }

  /** Who wrote it, as a sentence names them; empty if that is not known. */
  static String authors(CSLItemData work, String locale) {
    List<String> names = families(work);
    if (names.size() > 2 || names.indexOf(CslMarkup.OTHERS) == 1) {
      return names.get(0) + " et al.";
    }
    String and =
        switch (locale.substring(0, 2)) {
          case "en" -> " and ";
          case "fr" -> " et ";
          case "de" -> " und ";
          default -> " & ";
        };
    return String.join(and, names);
  }

  /** Such as "Lio47" or "CLO15". */
  static String label(CSLItemData work) {
    List<String> names = families(work).isEmpty() ? List.of(work.getId()) : families(work);
    String letters =
        names.stream()
            .limit(4)
            .map(name -> name.replaceAll("^(?:\\p{Ll}+ )+|\\P{L}", ""))
            .map(name -> name.substring(0, Math.min(name.length(), names.size() == 1 ? 3 : 1)))
            .collect(Collectors.joining());
    return letters + year(work).replaceFirst("^..", "");
  }

  /** The text by which it is put in alphabetical order. */
  static String sortKey(CSLItemData work) {
    String title = Objects.requireNonNullElse(work.getTitle(), "");
    return families(work).isEmpty()
        ? title
        : String.join(",", families(work)) + "," + year(work) + title;
  }

  private static String year(CSLItemData work) {
    CSLDate date = work.getIssued();
    return date == null || date.getDateParts() == null ? "" : "" + date.getDateParts()[0][0];
  }
}
