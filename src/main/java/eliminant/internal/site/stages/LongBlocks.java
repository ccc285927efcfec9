package eliminant.internal.site.stages;

import eliminant.internal.compute.citation.TranscriptJson;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.runner.BlockResult;
import eliminant.internal.compute.runner.BlockRunner;
import eliminant.internal.support.data.PlainData;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.platform.ChildJvm;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Moves a block that turns out to be long into a JVM that has the optimising compiler.
 *
 * <p>That compiler makes long algebra two to three times faster, but the counters that it needs
 * slow JRuby and GraalJS, and a running JVM cannot switch it on. So the launchers start a build
 * without it, and set {@link #PROPERTY}.
 */
public final class LongBlocks {
  /** The seconds after which a block is moved; if it is not set, none is. */
  public static final String PROPERTY = "eliminant.longBlockSeconds";

  /** A script, with the transcripts of the blocks that it uses as JSON. */
  public record Request(Script script, List<String> uses) {
    /** Runs it in this JVM, after so many seconds at most for parsing those transcripts. */
    public Faulted<BlockResult> run(int seconds, Function<String, Transcript> parser) {
      return BlockRunner.within(seconds, script.start(), () -> uses.stream().map(parser).toList())
          .then(inherited -> BlockRunner.run(script, inherited));
    }
  }

  private LongBlocks() {}

  /**
   * Runs a script by {@code here}, unless that takes long; it then starts again, with all its time.
   */
  public static Faulted<BlockResult> run(
      Request request, Function<Request, Faulted<BlockResult>> here) {
    Script script = request.script();
    int seconds = Integer.getInteger(PROPERTY, 0);
    if (seconds <= 0 || script.seconds() <= 2L * seconds) {
      return here.apply(request);
    }
    long start = System.nanoTime();
    var hurried = new Script(script.language(), script.text(), script.start(), seconds);
    Faulted<BlockResult> first = here.apply(new Request(hurried, request.uses()));
    if (!first.failed() || System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds)) {
      return first;
    }
    try {
      return elsewhere(request);
    } catch (IOException noOtherJvm) {
      return here.apply(request);
    }
  }

  /** The request goes in a temporary file, which the other JVM overwrites with the result. */
  private static Faulted<BlockResult> elsewhere(Request request) throws IOException {
    Path file = Files.createTempFile("eliminant-block", null);
    Process child = null;
    try {
      Files.write(file, PlainData.write(request));
      child =
          ChildJvm.likeThisOne(
                  List.of("-XX:TieredStopAtLevel=4"), LongBlocks.class, file.toString())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (child.waitFor() != 0) {
        throw new IOException("the other JVM failed");
      }
      Faulted<?> result = (Faulted<?>) read(file);
      return new Faulted<>((BlockResult) result.result(), result.faults());
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the computation was stopped");
    } finally {
      if (child != null) {
        child.destroyForcibly();
      }
      Files.deleteIfExists(file);
    }
  }

  private static Object read(Path file) throws IOException {
    return PlainData.read(ByteBuffer.wrap(Files.readAllBytes(file)));
  }

  /** The other JVM. It ends with its parent, and whatever threads the block has left. */
  public static void main(String[] args) throws IOException {
    ChildJvm.exitWithParent();
    Path file = Path.of(args[0]);
    Request request = (Request) read(file);
    Faulted<BlockResult> result =
        request.run(BlockRunner.SECONDS_FOR_RECORDS, TranscriptJson::readOwn);
    Files.write(file, PlainData.write(result));
    System.exit(0);
  }
}
