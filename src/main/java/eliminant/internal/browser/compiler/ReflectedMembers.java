package eliminant.internal.browser.compiler;

import org.teavm.extension.spi.reflection.SimpleReflectionPolicy;

/** The members that libraries reach by reflection, which TeaVM would otherwise leave out. */
public final class ReflectedMembers extends SimpleReflectionPolicy {
  @Override
  protected void setup() {
    // JMustache fills templates from the records of a display.
    selectClasses(
            extending(Record.class)
                .or(extending(Enum.class))
                .and(
                    inPackage("eliminant.internal.compute.display")
                        .or(inPackage("eliminant.internal.page.html.block"))))
        .reflectableMethods(withParameterCount(0).and(INSTANCE))
        .reflectableFields(INSTANCE);
  }
}
