package chip8.jit.fold;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Frame;

/** A method that is being followed: its variables, its operand stack, and the place that it has come to. */
final class Call {
    final @Nullable Call caller;
    final Frame<Value> frame;
    AbstractInsnNode next;

    Call(@Nullable Call caller, MethodNode method, List<Value> arguments) {
        this.caller = caller;
        frame = new Frame<>(method.maxLocals, method.maxStack);
        for (int index = 0; index < arguments.size(); index++) {
            frame.setLocal(index, arguments.get(index));
        }
        next = method.instructions.getFirst();
    }

    /** A copy, with copies of its callers, that goes on from another place. */
    Call(Call original, AbstractInsnNode next) {
        caller = original.caller == null ? null : new Call(original.caller, original.caller.next);
        frame = new Frame<>(original.frame);
        this.next = next;
    }

    /** The next instruction, past any labels. */
    AbstractInsnNode advance() {
        AbstractInsnNode code = next;
        while (code.getOpcode() < 0) {
            code = code.getNext();
        }
        next = code.getNext();
        return code;
    }

    /** So many values from the top of the stack, the deepest first. */
    List<Value> pop(int count) {
        List<Value> values = new ArrayList<>();
        while (values.size() < count) {
            values.add(0, frame.pop());
        }
        return values;
    }
}
