package eliminant.internal.site.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.kenai.jffi.ArrayFlags;
import com.kenai.jffi.Function;
import com.kenai.jffi.HeapInvocationBuffer;
import com.kenai.jffi.Invoker;
import com.kenai.jffi.Library;
import com.kenai.jffi.Type;
import java.nio.file.Path;
import java.util.List;

/** Linux's {@code renameat2}, which gives two folders each other's names in one step. */
final class Exchange {
  private static final int AT_FDCWD = -100;
  private static final int RENAME_EXCHANGE = 2;

  private Exchange() {}

  /** Whether it was done; where the system cannot do it, both stay as they were. */
  static boolean attempt(Path one, Path other) {
    if (!"Linux".equals(System.getProperty("os.name"))
        || !"UTF-8".equals(System.getProperty("native.encoding"))) {
      return false;
    }
    try {
      long address = Library.getDefault().getSymbolAddress("renameat2");
      if (address == 0) {
        return false;
      }
      var rename =
          new Function(
              address, Type.SINT, Type.SINT, Type.POINTER, Type.SINT, Type.POINTER, Type.SINT);
      var arguments = new HeapInvocationBuffer(rename);
      for (Path path : List.of(one, other)) {
        byte[] name = (path + "\0").getBytes(UTF_8);
        arguments.putInt(AT_FDCWD);
        arguments.putArray(name, 0, name.length, ArrayFlags.IN);
      }
      arguments.putInt(RENAME_EXCHANGE);
      return Invoker.getInstance().invokeInt(rename, arguments) == 0;
    } catch (LinkageError | RuntimeException noNativeCallsHere) {
      return false;
    }
  }
}
