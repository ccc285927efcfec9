package eliminant.algebra.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.internal.support.hash.Sha256;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.List;

/** The SHA-256 of algebraic values. They go in as numbers, which is far quicker than as text. */
public final class Digest {
  private final MessageDigest sha = Sha256.digest();
  private final ByteBuffer pending = ByteBuffer.allocate(8192);

  private Digest() {}

  /** The digest of nested lists of values; any other part counts by its text. */
  public static byte[] of(List<?> values) {
    Digest digest = new Digest();
    digest.add(values);
    digest.flush();
    return digest.sha.digest();
  }

  /** The first bytes of the digest: nobody can write an input to suit what is drawn from them. */
  public static long seed(List<?> values) {
    return ByteBuffer.wrap(of(values)).getLong();
  }

  private void add(Object part) {
    if (part instanceof List<?> list) {
      addInt(list.size());
      list.forEach(this::add);
    } else if (part instanceof Matrix matrix) {
      add(matrix.rows());
    } else if (part instanceof Quotient quotient) {
      addPolynomial(quotient.numerator());
      addPolynomial(quotient.denominator());
    } else if (part instanceof Polynomial polynomial) {
      addPolynomial(polynomial);
    } else {
      addBytes(part.toString().getBytes(UTF_8));
    }
  }

  private void addPolynomial(Polynomial f) {
    add(f.symbols());
    addInteger(f.denominator());
    addInt(f.termCount());
    int width = f.symbols().size();
    for (int i = 0; i < f.termCount(); i++) {
      addInteger(f.numerator(i));
      for (int v = 0; v < width; v++) {
        addInt(f.exponent(i, v));
      }
    }
  }

  private void addInteger(BigInteger number) {
    addBytes(number.toByteArray());
  }

  private void addBytes(byte[] bytes) {
    addInt(bytes.length);
    if (bytes.length <= pending.remaining()) {
      pending.put(bytes);
    } else {
      flush();
      sha.update(bytes);
    }
  }

  private void addInt(int number) {
    if (pending.remaining() < Integer.BYTES) {
      flush();
    }
    pending.putInt(number);
  }

  private void flush() {
    sha.update(pending.flip());
    pending.clear();
  }
}
