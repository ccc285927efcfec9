package eliminant.internal.browser.compiler;

import eliminant.internal.browser.jdk.JdkMethods;
import eliminant.internal.browser.jdk.NumberMethods;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.InvokeInstruction;

/** Adapts TeaVM's versions of the JDK's classes as they are compiled. */
public final class LibraryPatches implements ClassHolderTransformer {
  /** Sorted, since the order of reflection may vary and the module should not. */
  private static final List<Method> SUPPLIED =
      Stream.of(JdkMethods.class, NumberMethods.class)
          .flatMap(type -> Stream.of(type.getDeclaredMethods()))
          .filter(method -> method.isAnnotationPresent(JdkMethods.Of.class))
          .sorted(Comparator.comparing(Method::toString))
          .toList();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (Method method : SUPPLIED) {
      JdkMethods.Of owner = method.getAnnotation(JdkMethods.Of.class);
      String name = owner.value().getName();
      if (owner.implemented() ? type.getInterfaces().contains(name) : name.equals(type.getName())) {
        supply(type, method, owner.instance(), context.getHierarchy());
      }
    }
    if (type.getName().startsWith("java.util.regex.UnicodeCategory")) {
      classifyWholeCodePoints(type);
    }
  }

  /** Gives the class a method that calls ours. */
  private static void supply(
      ClassHolder type, Method ours, boolean instance, ClassHierarchy hierarchy) {
    ValueType[] signature =
        Stream.concat(Stream.of(ours.getParameterTypes()), Stream.of(ours.getReturnType()))
            .map(ValueType::parse)
            .toArray(ValueType[]::new);
    int receivers = instance ? 1 : 0;
    MethodHolder method =
        new MethodHolder(
            ours.getName(), Arrays.copyOfRange(signature, receivers, signature.length));
    method.setLevel(AccessLevel.PUBLIC);
    if (!instance) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    MethodHolder theirs = type.getMethod(method.getDescriptor());
    if (theirs != null) {
      type.removeMethod(theirs);
    }
    type.addMethod(method);

    // Variable 0 is the receiver, even in a static method.
    ProgramEmitter code = ProgramEmitter.create(method, hierarchy);
    ValueEmitter[] arguments =
        IntStream.range(0, ours.getParameterCount())
            .mapToObj(i -> code.var(i + 1 - receivers, signature[i]))
            .toArray(ValueEmitter[]::new);
    code.invoke(
            new MethodReference(ours.getDeclaringClass().getName(), ours.getName(), signature),
            arguments)
        .returnValue();
  }

  /** TeaVM looks up the category of a character by its last 16 bits. */
  private static void classifyWholeCodePoints(ClassHolder category) {
    MethodHolder contains =
        category.getMethod(new MethodDescriptor("contains", int.class, boolean.class));
    for (Instruction instruction : instructions(contains)) {
      if (instruction instanceof InvokeInstruction call
          && call.getMethod().getName().equals("getType")) {
        call.setMethod(new MethodReference(Character.class, "getType", int.class, int.class));
        call.setArguments(contains.getProgram().variableAt(1));
      }
    }
  }

  private static List<Instruction> instructions(MethodHolder method) {
    List<Instruction> all = new ArrayList<>();
    method.getProgram().getBasicBlocks().forEach(block -> block.forEach(all::add));
    return all;
  }
}
