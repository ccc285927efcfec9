package eliminant.internal.site.examples;

/**
 * The file of one released version, decoded but not yet read or trusted.
 *
 * @param id the example that its folder is named for
 * @param version the number in its name
 * @param seal the seal that the ledger holds for it; empty where the ledger has no line for it
 */
public record RecordFile(String id, int version, String seal, String text) {
  /** Its path in the source folder. */
  public String path() {
    return path(id, version);
  }

  static String path(String id, int version) {
    return Records.FOLDER + "/" + id + "/v" + version + ".json";
  }
}
