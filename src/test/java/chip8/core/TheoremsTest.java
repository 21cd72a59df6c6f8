package chip8.core;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.spec.Effect;
import chip8.core.spec.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** For all 65,536 words on every platform: fetching gives a word, and executing keeps the state valid and in bounds. */
class TheoremsTest {
    @ParameterizedTest
    @EnumSource(Platform.class)
    void everyWordKeepsTheStateValidAndChangesOnlyWhatItsRowSays(Platform platform) {
        for (int variant = 0; variant < 4; variant++) {
            Cpu cpu = new Cpu(platform)
                    .with(variant < 2 ? platform.quirks() : Programs.randomQuirks(new Random(variant)));
            State before = sample(cpu, variant);
            assertThat(cpu.fetch(before)).isBetween(0, 0xFFFF);
            Draft draft = new Draft(cpu, before);
            for (int word = 0; word <= 0xFFFF; word++) {
                Instruction instruction = cpu.decode(word);
                // A new draft of 64 KB for every word would be slow; the public call is checked on a spread of them.
                draft.load(before);
                draft.execute(word);
                State after = draft.freeze();
                if (word % 61 == 0) {
                    assertThat(cpu.execute(before, instruction)).isEqualTo(after);
                }
                if (!isValid(platform, after)
                        || !undeclaredChanges(cpu, instruction, before, after).isEmpty()) {
                    Assertions.fail("%04X, variant %d: changed %s, giving %s"
                            .formatted(word, variant, undeclaredChanges(cpu, instruction, before, after), after));
                }
            }
            assertThat(before).as("the state that was given").isEqualTo(sample(cpu, variant));
        }
    }

    /** Variant 0 has everything at its lowest, 1 at its highest, and the others are random. */
    private static State sample(Cpu cpu, int variant) {
        Random random = new Random(variant);
        IntUnaryOperator below = limit -> variant == 0 ? 0 : variant == 1 ? limit - 1 : random.nextInt(limit);
        BiFunction<Integer, Integer, Cells> cells = (size, limit) -> Cells.of(
                IntStream.range(0, size).map(at -> below.applyAsInt(limit)).toArray());
        int size = cpu.platform().memorySize();
        byte[] memory = new byte[size];
        for (int at = 0; at < size; at++) {
            memory[at] = (byte) below.applyAsInt(256);
        }
        int colors = cpu.platform().has(Feature.XO) ? 4 : 2;
        Screen shape = Programs.run(
                        cpu,
                        Programs.boot(
                                cpu, variant % 2 == 1 && cpu.platform().has(Feature.SUPER) ? "00FF 1202" : "1200"),
                        1)
                .screen();
        Screen screen = Screen.of(shape.width(), shape.height(), shape.hires(), (x, y) -> below.applyAsInt(colors));
        return new State(
                Memory.of(memory),
                cells.apply(16, 256),
                below.applyAsInt(size),
                below.applyAsInt(size),
                cells.apply(below.applyAsInt(17), size),
                below.applyAsInt(256),
                below.applyAsInt(256),
                screen,
                below.applyAsInt(0x10000),
                random.nextInt(),
                new Status.Running(),
                cells.apply(16, 256),
                colors == 4 ? below.applyAsInt(4) : 1,
                Sound.POWER_ON,
                Clock.ZERO,
                Cells.EMPTY);
    }

    private static boolean isValid(Platform platform, State state) {
        int size = platform.memorySize();
        boolean valid = state.memory().size() == size && state.stack().size() <= 16;
        valid &= IntStream.concat(
                        IntStream.of(state.pc(), state.i()),
                        IntStream.of(state.stack().toArray()))
                .allMatch(address -> address >= 0 && address < size);
        valid &= IntStream.concat(
                        IntStream.of(state.delayTimer(), state.soundTimer()),
                        IntStream.of(state.v().toArray()))
                .allMatch(value -> value >= 0 && value < 256);
        long[] words = state.screen().words;
        for (int at = 0; at < words.length; at++) {
            boolean visible = at % 64 < state.screen().height()
                    && (at & Screen.WORDS_IN_HALF) < state.screen().width()
                    && (at < Screen.WORDS_IN_PLANE || platform.has(Feature.XO));
            valid &= visible || words[at] == 0;
        }
        return valid;
    }

    private static List<Object> undeclaredChanges(Cpu cpu, Instruction instruction, State before, State after) {
        List<Object> changes = new ArrayList<>();
        BiConsumer<Effect, Boolean> check = (effect, same) -> {
            if (!same && !instruction.changes(effect)) {
                changes.add(effect);
            }
        };
        int size = before.memory().size();
        int expectedPc = after.status() instanceof Status.Fault ? before.pc() : (before.pc() + 2) % size;
        check.accept(Effect.PC, after.pc() == expectedPc);
        check.accept(Effect.I, after.i() == before.i());
        check.accept(Effect.STACK, after.stack().equals(before.stack()));
        check.accept(Effect.MEMORY, after.memory().equals(before.memory()));
        check.accept(Effect.SCREEN, after.screen().equals(before.screen()));
        check.accept(Effect.DELAY_TIMER, after.delayTimer() == before.delayTimer());
        check.accept(Effect.SOUND_TIMER, after.soundTimer() == before.soundTimer());
        check.accept(Effect.RANDOM, after.random() == before.random());
        check.accept(Effect.FLAGS, after.flags().equals(before.flags()));
        check.accept(Effect.PLANES, after.planes() == before.planes());
        check.accept(
                Effect.PATTERN, after.sound().pattern().equals(before.sound().pattern()));
        check.accept(Effect.PITCH, after.sound().pitch() == before.sound().pitch());
        check.accept(Effect.STATUS, after.status().equals(before.status()));
        int written = instruction.registersWritten(cpu.quirks());
        for (int register = 0; register < 16; register++) {
            if (after.v().get(register) != before.v().get(register) && (written >> register & 1) == 0) {
                changes.add("V" + register);
            }
        }
        if (!after.memory().equals(before.memory())) {
            for (int page = 0; page < after.memory().pages.length; page++) {
                for (int at = page * 256;
                        after.memory().pages[page] != before.memory().pages[page] && at < page * 256 + 256;
                        at++) {
                    if (after.memory().get(at) != before.memory().get(at)
                            && Math.floorMod(at - (instruction.op() == Op.BUILD_DIGIT ? after : before).i(), size)
                                    > 15) {
                        changes.add("memory far from I");
                    }
                }
            }
        }
        if (after.keys() != before.keys()
                || !after.clock().equals(before.clock())
                || (after.status() instanceof Status.Fault && after.pc() != before.pc())) {
            changes.add("the keypad, the clock or a fault's address");
        }
        return changes;
    }
}
