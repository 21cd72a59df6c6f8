package chip8.jit;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.State;
import chip8.jit.fold.Behavior;
import chip8.jit.fold.Folder;
import chip8.jit.fold.LocalRegister;
import chip8.jit.fold.Value;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each row of the table, folded and compiled alone. */
class FoldedRowsTest {
    private static final int ADDRESS = 0x400;

    private static List<Op> rowsOf(Platform platform) {
        return Stream.of(Op.values())
                .filter(op -> platform.has(op.row().feature()))
                .toList();
    }

    private static Draft randomMachine(Cpu cpu, Op op, Random random) {
        byte[] memory = new byte[0x400];
        random.nextBytes(memory);
        Draft machine = new Draft(cpu, cpu.boot(memory, 0x200, random.nextInt()));
        int word = op.row().encoding().opcode()
                | random.nextInt(0x10000) & op.row().encoding().operandMask();
        machine.ram.write(ADDRESS, word >> 8);
        machine.ram.write(ADDRESS + 1, word);
        Arrays.setAll(machine.v, index -> random.nextBoolean() ? random.nextInt(256) : word & 0xFF);
        Arrays.setAll(machine.stack, index -> random.nextInt(0x1000));
        machine.depth = random.nextInt(State.STACK_DEPTH + 1);
        machine.i = 0x200 + random.nextInt(0x400);
        machine.pc = ADDRESS;
        machine.keys = random.nextInt(0x10000);
        machine.delayTimer = random.nextInt(3);
        return machine;
    }

    @Test
    void aFoldedRowDoesWhatTheRowDoes() {
        Random random = new Random(1);
        int compiled = 0;
        int cases = 0;
        for (Platform platform : Platform.values()) {
            for (Op op : rowsOf(platform)) {
                for (int round = 0; round < 3; round++, cases++) {
                    Cpu cpu = new Cpu(platform).with(Programs.randomQuirks(random));
                    Draft machine = randomMachine(cpu, op, random);
                    Draft expected = new Draft(cpu, machine.freeze());
                    if (compileAlone(machine).applyAsInt(1) == 0) {
                        expected.execute(expected.fetch());
                        assertThat(machine.interrupted)
                                .as("%s on %s", op, platform)
                                .isEqualTo(expected.interrupted);
                        compiled++;
                    }
                    assertThat(machine.freeze()).as("%s on %s", op, platform).isEqualTo(expected.freeze());
                }
            }
        }
        assertThat(compiled).isGreaterThan(cases * 3 / 4);
    }

    /** The word after a skip is taken for a constant in every other case. */
    private static IntUnaryOperator compileAlone(Draft machine) {
        Heat heat = new Heat(machine.ram.flatSize(), 1);
        boolean nextIsSteady = machine.i % 2 == 0;
        return Translator.compile(
                new Region(machine, ADDRESS, heat, address -> false, address -> address == ADDRESS || nextIsSteady),
                machine);
    }

    @Test
    void onlyRareRowsAreLeftToTheInterpreter() {
        Cpu cpu = new Cpu(Platform.XOCHIP);
        Set<Op> interpreted = EnumSet.noneOf(Op.class);
        for (Op op : rowsOf(cpu.platform())) {
            Draft machine = randomMachine(cpu, op, new Random(2));
            if (Folder.fold(machine, ADDRESS, address -> true).equals(Behavior.INTERPRETED)) {
                interpreted.add(machine.decode(machine.fetch()));
            }
        }
        assertThat(interpreted)
                .containsExactlyInAnyOrder(
                        Op.EXIT, Op.MACHINE_CODE, Op.LOAD_PATTERN, Op.AWAIT_KEY, Op.SAVE_FLAGS, Op.LOAD_FLAGS);
    }

    @Test
    void aCopyBetweenRegistersTouchesNoMemory() {
        Cpu cpu = new Cpu(Platform.CHIP8);
        Behavior copy = Folder.fold(new Draft(cpu, Programs.boot(cpu, "8120")), 0x200, address -> true);
        Behavior.Done done = new Behavior.Done(
                Map.of(new LocalRegister(1), new Value.Held(new LocalRegister(2))), new Value.Constant(0x202), false);
        assertThat(copy).isEqualTo(new Behavior(List.of(), done));
    }
}
