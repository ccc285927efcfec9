package eliminant.algebra;

import eliminant.algebra.internal.Factoring;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads Rings with a {@link Limits#checkpoint()} in each of its loops.
 *
 * <p>Rings ignores interrupts, and Java cannot stop a thread by force. Without this, a hopeless
 * factorisation would run on after its time was up.
 */
final class StoppableRings extends ClassLoader {
  private static final String CALLS = StoppableRings.class.getPackageName() + ".RingsCalls";
  private static final AtomicReference<@Nullable Factoring> LOADED = new AtomicReference<>();

  private StoppableRings() {
    super(StoppableRings.class.getClassLoader());
  }

  /** Runs one call of Rings. */
  static <T> T call(Function<Factoring, T> work) {
    Factoring rings = LOADED.get();
    if (rings == null) {
      rings = new StoppableRings().open();
      LOADED.set(rings);
    }
    try {
      return work.apply(rings);
    } catch (RuntimeException | LinkageError e) {
      // It may have been stopped inside a static initialiser, which spoils that class for good.
      LOADED.compareAndSet(rings, null);
      Limits.checkpoint();
      throw e;
    }
  }

  private Factoring open() {
    try {
      Constructor<? extends Factoring> make =
          loadClass(CALLS).asSubclass(Factoring.class).getDeclaredConstructor();
      make.setAccessible(true);
      return make.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Rings could not be loaded", e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("cc.redberry.rings.") && !name.equals(CALLS)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream original = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (original == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = name.equals(CALLS) ? original.readAllBytes() : withCheckpoints(original);
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] withCheckpoints(InputStream original) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor methods =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] exceptions) {
            return new Loops(super.visitMethod(access, name, type, signature, exceptions));
          }
        };
    new ClassReader(original).accept(methods, ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }

  /** Calls the checkpoint before each backward jump. The call leaves the stack as it is. */
  private static final class Loops extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    Loops(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        super.visitMethodInsn(
            Opcodes.INVOKESTATIC, Type.getInternalName(Limits.class), "checkpoint", "()V", false);
      }
      super.visitJumpInsn(opcode, target);
    }
  }
}
