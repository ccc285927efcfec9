package eliminant.internal.site.stages;

/** Is told what a build is about to do; work that is cached is not announced. */
@FunctionalInterface
public interface Progress {
  Progress NONE = activity -> {};

  /** Takes a lower-case phrase such as "converting a.adoc (2 of 5)". */
  void now(String activity);
}
