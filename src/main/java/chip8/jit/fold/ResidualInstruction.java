package chip8.jit.fold;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** A JVM instruction of a row that is left to run, with the values that it takes and the one that it gives. */
public record ResidualInstruction(AbstractInsnNode code, List<Value> operands, Value.@Nullable Result result) {}
