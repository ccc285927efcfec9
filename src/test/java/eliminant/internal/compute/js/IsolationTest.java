package eliminant.internal.compute.js;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.audit.Audit;
import eliminant.internal.compute.citation.TranscriptJson;
import eliminant.internal.compute.model.Transcript;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Runs the tool's classes afresh, to see which others they ask for. */
class IsolationTest {
  private static final String SCRIPT = Scripts.everyFunction();

  /** Runs a script. */
  public static final class Running implements Consumer<String> {
    @Override
    public void accept(String script) {
      assertEquals(List.of(), Scripts.run(script).faults());
    }
  }

  /** Audits a transcript, given as JSON. */
  public static final class Auditing implements Consumer<String> {
    @Override
    public void accept(String json) {
      Transcript transcript = TranscriptJson.read(JsonParser.parseString(json));
      assertEquals(new Audit.Sound(transcript), Audit.check(transcript, Scripts.AMPLE));
    }
  }

  private static final class Watching extends ClassLoader {
    private final Queue<String> asked = new ConcurrentLinkedQueue<>();

    Watching() {
      super(IsolationTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      asked.add(name);
      if (!name.startsWith("eliminant.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] code = in.readAllBytes();
        return known != null ? known : defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  private static List<String> classesAskedFor(Class<? extends Consumer<String>> job, String input)
      throws ReflectiveOperationException {
    Watching loader = new Watching();
    Class<?> fresh = loader.loadClass(job.getName());
    fresh.getMethod("accept", String.class).invoke(fresh.getConstructor().newInstance(), input);
    return List.copyOf(loader.asked);
  }

  private static List<String> from(String prefix, List<String> names) {
    return names.stream().filter(name -> name.startsWith(prefix)).toList();
  }

  @Test
  void aComputeBlockLoadsNoJavaScript() throws ReflectiveOperationException {
    List<String> asked = classesAskedFor(Running.class, SCRIPT);
    assertTrue(asked.contains("eliminant.elimination.Resultant"));
    assertEquals(List.of(), from("org.graalvm.", asked));
    assertEquals(List.of(), from("com.oracle.", asked));
  }

  @Test
  void anAuditRunsNoMethodOfElimination() throws ReflectiveOperationException {
    String json = TranscriptJson.write(Scripts.sound(Scripts.run(SCRIPT))).toString();
    List<String> asked = classesAskedFor(Auditing.class, json);
    assertTrue(asked.contains("eliminant.internal.verify.ResultantChecker"));
    assertEquals(List.of(), from("eliminant.elimination.", asked));
  }
}
