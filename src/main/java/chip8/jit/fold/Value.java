package chip8.jit.fold;

import org.objectweb.asm.Type;

/** An int or a reference that a row works with. */
public sealed interface Value extends org.objectweb.asm.tree.analysis.Value {
    /** Known beforehand. A boolean is 0 or 1, as in the JVM. */
    record Constant(Object value) implements Value {}

    /** What a register held when the instruction began. */
    record Held(LocalRegister register) implements Value {}

    /** What an action gave. */
    record Result(int number, Type type) implements Value {}

    @Override
    default int getSize() {
        return 1;
    }
}
