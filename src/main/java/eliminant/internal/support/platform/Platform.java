package eliminant.internal.support.platform;

import org.teavm.interop.PlatformMarker;

/** Where the code is running. */
public final class Platform {
  private Platform() {}

  /**
   * Whether this is the WebAssembly module. TeaVM replaces each call by {@code true} before it
   * looks for reachable code, so the other branch may use threads and class loaders.
   */
  @PlatformMarker
  public static boolean isBrowser() {
    return false;
  }
}
