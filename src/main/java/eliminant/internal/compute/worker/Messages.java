package eliminant.internal.compute.worker;

import eliminant.internal.support.data.PlainData;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * Plain data on a pipe: a zero byte, a length, and so many bytes. The zero tells a message from the
 * text that a JVM itself prints.
 */
final class Messages {
  private Messages() {}

  static void write(Object message, OutputStream out) throws IOException {
    byte[] data = PlainData.write(message);
    out.write(
        ByteBuffer.allocate(5 + data.length).put((byte) 0).putInt(data.length).put(data).array());
    out.flush();
  }

  /** The next message; any text before it is copied to {@code printed}. */
  static Object read(InputStream in, OutputStream printed) throws IOException {
    for (int next = in.read(); next > 0; next = in.read()) {
      printed.write(next);
    }
    int length = new DataInputStream(in).readInt();
    byte[] data = in.readNBytes(length);
    if (data.length < length) {
      throw new EOFException();
    }
    return PlainData.read(ByteBuffer.wrap(data));
  }
}
