package eliminant.internal.browser.jdk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.support.hash.Sha256;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each stand-in does what the JDK does. */
class JdkStandInsTest {
  private final Random random = new Random(1879);

  @Test
  void theDigestIsSha256AtEveryLengthAndCanBeUsedAgain() {
    BrowserMessageDigest digest = BrowserMessageDigest.getInstance("SHA-256");
    for (int length = 0; length < 300; length++) {
      byte[] bytes = new byte[length];
      random.nextBytes(bytes);
      digest.update(ByteBuffer.wrap(bytes, 0, length / 3));
      byte[] hash = digest.digest(Arrays.copyOfRange(bytes, length / 3, length));
      assertArrayEquals(Sha256.digest().digest(bytes), hash);
      assertEquals(HexFormat.of().formatHex(hash), BrowserHexFormat.of().formatHex(hash));
    }
  }

  @Test
  void multiplyHigh() {
    long[] edges = {0, 1, -1, Long.MAX_VALUE, Long.MIN_VALUE, 1L << 32, (1L << 32) - 1};
    long[] values = Arrays.copyOf(edges, 100);
    for (int i = edges.length; i < values.length; i++) {
      values[i] = random.nextLong();
    }
    for (long x : values) {
      for (long y : values) {
        assertEquals(Math.multiplyHigh(x, y), NumberMethods.multiplyHigh(x, y));
      }
    }
  }

  @Test
  void round() {
    for (double value : new double[] {-2.5, -0.5, 0.5, Math.nextDown(0.5), 1e30, Double.NaN}) {
      assertEquals(Math.round(value), NumberMethods.round(value));
    }
  }

  @Test
  void scalbAndUlp() {
    for (int i = 0; i < 2000; i++) {
      double value = i < 20 ? i * Double.MIN_VALUE : Double.longBitsToDouble(random.nextLong());
      int scale = random.nextInt(5000) - 2500;
      assertEquals(Math.scalb(value, scale), NumberMethods.scalb(value, scale));
      assertEquals(Math.ulp(value), NumberMethods.ulp(value));
    }
  }

  @Test
  void largeNumbers() {
    for (int i = 0; i < 2000; i++) {
      BigInteger size = new BigInteger(random.nextInt(130), random).shiftLeft(i % 3 * i);
      BigInteger number = i % 2 == 0 ? size : size.negate();
      assertEquals(number.hashCode(), NumberMethods.hashCode(number));
      assertEquals(number.doubleValue(), NumberMethods.doubleValue(number));
      var decimal = new BigDecimal(number, i % 7);
      var context = new MathContext(i % 5, RoundingMode.CEILING);
      assertEquals(decimal.round(context), NumberMethods.round(decimal, context));
    }
  }

  @Test
  void compare() {
    for (int i = 0; i < 500; i++) {
      int[] a = random.ints(random.nextInt(4), -1, 2).toArray();
      int[] b = random.ints(random.nextInt(4), -1, 2).toArray();
      assertEquals(Arrays.compare(a, b), JdkMethods.compare(a, b));
    }
  }

  @Test
  void lines() {
    for (String text : List.of("", "\n", "a", "a\n", "a\n\n", "a\r\nb\rc\n\rd", "\r\n\r\n")) {
      assertEquals(text.lines().toList(), JdkMethods.lines(text).toList());
    }
  }
}
