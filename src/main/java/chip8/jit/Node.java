package chip8.jit;

import chip8.analysis.Successors;
import chip8.core.Draft;
import chip8.core.Row;
import chip8.core.spec.Flow;
import chip8.core.spec.Span;
import chip8.jit.fold.Behavior;
import chip8.jit.fold.Folder;
import chip8.jit.fold.ResidualInstruction;
import chip8.jit.fold.Value;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.objectweb.asm.tree.MethodInsnNode;

/** An instruction of a region: its folded behaviour, and where it leads. */
final class Node {
    // Rough numbers of bytes of bytecode, with what HotSpot inlines.
    private static final int WEIGHT_OF_PART = 20;
    private static final int WEIGHT_OF_ACTION = 8;
    private static final int WEIGHT_OF_CALL = 60;
    private static final int WEIGHT_OF_SPRITE = 200;
    private static final int WEIGHT_OF_TARGET = 20;

    final int address;
    final Behavior behavior;

    /** The addresses of the words that were taken for constants. */
    final Set<Integer> reliedOn = new HashSet<>();

    /** Where PC may be afterwards. After a return or a computed jump these are guesses, which the code checks. */
    final NavigableSet<Integer> successors = new TreeSet<>();

    private final Row row;
    private final int following;

    Node(Draft machine, int address, Heat heat, IntPredicate isSteady) {
        this.address = address;
        row = machine.decode(machine.ram.word(address)).row();
        following = machine.ram.wrap(address + row.length());
        behavior = Folder.fold(machine, address, at -> rely(at, isSteady));
        for (Behavior part : behavior.parts()) {
            if (part.ending() instanceof Behavior.Done done) {
                if (done.pc() instanceof Value.Constant pc) {
                    successors.add((int) pc.value());
                } else {
                    successors.addAll(heat.targets(address));
                    Successors.of(address, at -> machine.cpu.decode(machine.ram.word(at)))
                            .forEach(target -> successors.add(machine.ram.wrap(target)));
                }
            }
        }
    }

    private boolean rely(int wordAddress, IntPredicate isSteady) {
        boolean steady = isSteady.test(wordAddress);
        if (steady) {
            reliedOn.add(wordAddress);
        }
        return steady;
    }

    /** Where a program may come to from outside the region: the targets of a jump, and where it goes on after a call or the interpreter. */
    Set<Integer> landings() {
        Set<Integer> landings = new TreeSet<>();
        if (row.flow() != Flow.NEXT && row.flow() != Flow.SKIP) {
            landings.addAll(successors);
        }
        if (row.flow() == Flow.CALL || behavior.equals(Behavior.INTERPRETED)) {
            landings.add(following);
        }
        return landings;
    }

    int weight() {
        int weight =
                WEIGHT_OF_TARGET * 2 * landings().size() + (row.memoryRead() == Span.SPRITE ? WEIGHT_OF_SPRITE : 0);
        for (Behavior part : behavior.parts()) {
            weight += WEIGHT_OF_PART;
            for (ResidualInstruction action : part.actions()) {
                weight += action.code() instanceof MethodInsnNode ? WEIGHT_OF_CALL : WEIGHT_OF_ACTION;
            }
        }
        return weight;
    }
}
