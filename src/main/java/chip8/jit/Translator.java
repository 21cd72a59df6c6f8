package chip8.jit;

import chip8.core.Draft;
import chip8.jit.fold.Behavior;
import chip8.jit.fold.LocalRegister;
import chip8.jit.fold.ResidualInstruction;
import chip8.jit.fold.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes a region as a method. That runs from PC for as long as it stays in the region and the budget surely lasts,
 * and returns what is left of the budget. Registers reach the draft only when it leaves.
 */
final class Translator {
    private final Region region;
    private final NodeOrder layout;
    private final RegionClass type = new RegionClass();
    private final MethodVisitor code = type.code;
    private final LocalSlots variables;
    private final Map<Integer, Label> instructions = new HashMap<>();
    private final Map<Integer, Label> departures = new TreeMap<>();
    private final Label dispatch = new Label();
    private final Label exit = new Label();

    private Translator(Region region, Draft machine) {
        this.region = region;
        layout = new NodeOrder(region);
        variables = new LocalSlots(type, machine);
    }

    static IntUnaryOperator compile(Region region, Draft machine) {
        return new Translator(region, machine).method();
    }

    private IntUnaryOperator method() {
        // The start is written last, when it is known which registers are needed.
        Label start = new Label();
        code.visitJumpInsn(Opcodes.GOTO, start);
        code.visitLabel(dispatch);
        switchOnPc(region.entries(), this::jumpIfBudgetLasts, exit);
        for (int address : layout.order()) {
            code.visitLabel(instruction(address));
            write(region.node(address).behavior, address);
        }
        departures.forEach(this::writeDeparture);
        code.visitLabel(exit);
        variables.writeRegisters();
        code.visitVarInsn(Opcodes.ILOAD, LocalSlots.BUDGET);
        code.visitInsn(Opcodes.IRETURN);
        code.visitLabel(start);
        variables.readRegisters();
        code.visitJumpInsn(Opcodes.GOTO, dispatch);
        return type.define();
    }

    private void write(Behavior behavior, int address) {
        for (ResidualInstruction action : behavior.actions()) {
            action.operands().forEach(variables::push);
            action.code().accept(code);
            if (action.result() != null) {
                variables.store(action.result());
            }
        }
        if (behavior.ending() instanceof Behavior.Choice choice) {
            Label ifSo = new Label();
            variables.push(choice.left());
            variables.push(choice.right());
            code.visitJumpInsn(choice.comparison(), ifSo);
            write(choice.otherwise(), address);
            code.visitLabel(ifSo);
            write(choice.ifSo(), address);
        } else if (behavior.ending() instanceof Behavior.Done done) {
            finish(done, address);
        } else {
            code.visitJumpInsn(Opcodes.GOTO, departure(address));
        }
    }

    private void finish(Behavior.Done done, int address) {
        code.visitIincInsn(LocalSlots.BUDGET, -1);
        if (done.pc() instanceof Value.Constant pc) {
            assign(done.changes());
            if (done.mayInterrupt()) {
                leaveIfInterrupted(departure((int) pc.value()));
            }
            jump(address, (int) pc.value());
        } else {
            variables.push(done.pc());
            variables.store(LocalRegister.PC);
            assign(done.changes());
            if (done.mayInterrupt()) {
                leaveIfInterrupted(exit);
            }
            switchOnPc(region.node(address).successors, target -> jump(address, target), exit);
        }
    }

    /** All are pushed before any is stored, as one may be what another held. */
    private void assign(Map<LocalRegister, Value> changes) {
        Deque<LocalRegister> pushed = new ArrayDeque<>();
        changes.forEach((register, value) -> {
            variables.push(value);
            pushed.push(register);
        });
        pushed.forEach(variables::store);
    }

    private void leaveIfInterrupted(Label way) {
        variables.pushInterrupted();
        code.visitJumpInsn(Opcodes.IFNE, way);
    }

    private void switchOnPc(NavigableSet<Integer> targets, IntConsumer jump, Label otherwise) {
        int[] addresses = targets.stream().mapToInt(Integer::intValue).toArray();
        Label[] cases = targets.stream().map(unused -> new Label()).toArray(Label[]::new);
        variables.push(LocalRegister.PC);
        code.visitLookupSwitchInsn(otherwise, addresses, cases);
        for (int index = 0; index < cases.length; index++) {
            code.visitLabel(cases[index]);
            jump.accept(addresses[index]);
        }
    }

    private void jump(int from, int to) {
        if (!region.contains(to)) {
            code.visitJumpInsn(Opcodes.GOTO, departure(to));
        } else if (layout.goesBack(from, to)) {
            jumpIfBudgetLasts(to);
        } else {
            code.visitJumpInsn(Opcodes.GOTO, instruction(to));
        }
    }

    private void jumpIfBudgetLasts(int address) {
        // The mask changes nothing, but stops HotSpot from deleting an idle loop, whose instructions count as run.
        code.visitVarInsn(Opcodes.ILOAD, LocalSlots.BUDGET);
        type.push(Integer.MAX_VALUE);
        code.visitInsn(Opcodes.IAND);
        type.push(layout.longestPath(address));
        code.visitJumpInsn(Opcodes.IF_ICMPGE, instruction(address));
        code.visitJumpInsn(Opcodes.GOTO, departure(address));
    }

    private void writeDeparture(int address, Label label) {
        code.visitLabel(label);
        type.push(address);
        variables.store(LocalRegister.PC);
        code.visitJumpInsn(Opcodes.GOTO, exit);
    }

    private Label instruction(int address) {
        return instructions.computeIfAbsent(address, unused -> new Label());
    }

    /** Leaves the region with PC at the address. */
    private Label departure(int address) {
        return departures.computeIfAbsent(address, unused -> new Label());
    }
}
