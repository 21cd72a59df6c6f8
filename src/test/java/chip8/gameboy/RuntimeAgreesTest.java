package chip8.gameboy;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.State;
import chip8.gameboy.hardware.Button;
import chip8.gameboy.hardware.GameBoy;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs seeded random programs on a cartridge and on {@link Cpu}, and compares them after every frame. */
class RuntimeAgreesTest {
    private static final int PROGRAMS = Integer.getInteger("chip8.programs", 16);
    private static final int FRAMES = 60;
    private static final int FRAMES_A_LOOK = 20;
    private static final int PATIENCE = 30;

    private static final List<String> COMMON = List.of(
            "3XNN 4XNN 5XY0 6XNN 6XNN 6XNN 7XNN 8XY0 8XY1 8XY2 8XY3 8XY4 8XY5 8XY6 8XY7 8XYE 9XY0 ANNN AFFN CXNN CXNN DXYN DXYN DXYN DXY0",
            "EX9E EXA1 FX07 FX15 FX18 FX1E FX29 FX30 FX33 FX55 FX65 FX75 FX85 1NNE 2NNE 5XYN 9XYN EX1E");
    private static final String RARE = "00E0 00EE 00CN 00FB 00FC 00FE 00FF 00FF BNNE FX0A FX09";

    static Stream<Platform> platforms() {
        return Stream.of(Platform.values()).filter(RuntimeImage::runs);
    }

    @Test
    void theRuntimeHasChip8AndSuperChip() {
        assertThat(platforms().map(Platform::toString))
                .containsExactly("chip8", "vip", "chip48", "schip-1.0", "schip-legacy", "schip", "chip10");
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void onEachPlatform(Platform platform) {
        Set<Op> executed = EnumSet.noneOf(Op.class);
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Random random = new Random(seed);
            Speed speed = seed % 2 == 0 ? Speed.perFrame(9) : Speed.perSecond(700);
            executed.addAll(new Comparison(new Cpu(platform, Programs.randomQuirks(random), speed), random).run());
        }
        Cpu cpu = new Cpu(platform);
        assertThat(executed)
                .containsAll(patterns(cpu, String.join(" ", COMMON) + " " + RARE).stream()
                        .map(pattern -> cpu.decode(word(pattern, new Random(0))).op())
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(QuirkValue.class)
    void underEachQuirk(QuirkValue quirk) {
        for (Platform platform : List.of(Platform.SCHIP, Platform.SCHIP_LEGACY)) {
            for (int seed = 0; seed < PROGRAMS / 8; seed++) {
                new Comparison(
                                new Cpu(platform, Platform.CHIP8.quirks().with(quirk), Speed.perFrame(12)),
                                new Random(100 + seed))
                        .run();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CYCLIC_STACK_ON", "CYCLIC_STACK_OFF"})
    void whenCallsNestTooDeeply(QuirkValue quirk) {
        Cpu cpu = new Cpu(Platform.CHIP8, Platform.CHIP8.quirks().with(quirk), Speed.perFrame(5));
        new Comparison(cpu, Programs.boot(cpu, "7001 3014 2200 7101 00EE"), new Random(1)).run();
    }

    @ParameterizedTest
    @ValueSource(ints = {255, 256, 257, 600})
    void withABudgetOfSeveralRounds(int instructions) {
        Cpu cpu = new Cpu(Platform.CHIP8).with(Speed.perFrame(instructions));
        new Comparison(cpu, Programs.boot(cpu, "7001 7103 1200"), new Random(1)).run();
    }

    private static List<String> patterns(Cpu cpu, String all) {
        return Stream.of(all.split(" "))
                .filter(pattern -> !EnumSet.of(Op.UNDEFINED, Op.MACHINE_CODE)
                        .contains(cpu.decode(word(pattern.replace('N', '1'), new Random(0)))
                                .op()))
                .toList();
    }

    private static int word(String pattern, Random random) {
        return pattern.chars()
                .reduce(
                        0,
                        (word, digit) -> word << 4
                                | ("XYN".indexOf(digit) < 0 ? Character.digit(digit, 16) : random.nextInt(16)));
    }

    /** All memory is instructions, so that PC and I pass its end. */
    private static State randomProgram(Cpu cpu, Random random) {
        List<String> common = patterns(cpu, String.join(" ", COMMON));
        List<String> rare = patterns(cpu, RARE);
        ByteBuffer memory = ByteBuffer.allocate(0x1000).putShort((short) 0x2FE0);
        while (memory.hasRemaining()) {
            List<String> choices = random.nextInt(12) == 0 ? rare : common;
            memory.putShort((short) word(choices.get(random.nextInt(choices.size())), random));
        }
        return cpu.boot(memory.array(), 0, random.nextInt());
    }

    private static final class Comparison {
        private static final int FETCH = Handheld.RUNTIME.valueOf("Fetch");
        private static final int END_FRAME = Handheld.RUNTIME.valueOf("EndFrame");
        private static final int BEGIN_FRAME = Handheld.RUNTIME.valueOf("BeginFrame");
        private static final int FINISH = Handheld.RUNTIME.valueOf("Finish");
        private static final int STAND_STILL = Handheld.RUNTIME.valueOf("StandStill");
        private static final int OWED = Handheld.RUNTIME.valueOf("Owed");

        private final Cpu cpu;
        private final Random random;
        private final Handheld handheld;
        private final Set<Op> executed = EnumSet.noneOf(Op.class);
        private State state;
        private boolean frameEnded;
        private boolean standsStill;

        Comparison(Cpu cpu, Random random) {
            this(cpu, randomProgram(cpu, random), random);
        }

        Comparison(Cpu cpu, State first, Random random) {
            this.cpu = cpu;
            this.random = random;
            state = first;
            handheld = new Handheld(Handheld.game(cpu, first), new byte[GameBoy.BATTERY_RAM_SIZE]);
        }

        Set<Op> run() {
            for (int look = 0; look < FRAMES / FRAMES_A_LOOK && !state.status().isFinal(); look++) {
                play(FRAMES_A_LOOK, () -> random.nextInt(Button.SELECT.bit()));
                // Pausing lets the LCD catch up. After the end, Start would begin the game again.
                for (int frame = 0;
                        frame < PATIENCE && !standsStill && !state.status().isFinal();
                        frame++) {
                    play(1, Button.START::bit);
                }
                play(4, () -> 0);
                assertThat(handheld.picture()).isEqualTo(Handheld.pictureOf(state.screen()));
                play(state.status().isFinal() ? 0 : 2, Button.START::bit);
                standsStill = false;
            }
            assertThat(state.clock().instructions()).isPositive();
            assertThat(handheld.gameBoy.lostWrites()).isZero();
            return executed;
        }

        private void play(int frames, IntSupplier buttons) {
            for (int frame = 0; frame < frames; frame++) {
                handheld.gameBoy.frame(buttons.getAsInt(), this::observe);
            }
        }

        private void observe(int address) {
            standsStill |= address == STAND_STILL;
            if (address == FETCH || address == END_FRAME) {
                // These programs scroll too much for a Game Boy, whose frames would be cut short.
                handheld.gameBoy.poke(OWED, 0);
                frameEnded = address == END_FRAME;
            } else if (address == FINISH || (address == BEGIN_FRAME && frameEnded)) {
                advanceCpu();
                assertThat(state.status().isFinal()).isEqualTo(address == FINISH);
                compare();
            }
        }

        private void advanceCpu() {
            int buttons = handheld.read("Buttons");
            int keys = Handheld.KEYS.entrySet().stream()
                    .mapToInt(binding -> (buttons & binding.getKey().bit()) == 0 ? 0 : 1 << binding.getValue())
                    .sum();
            State after = cpu.frame(state, keys);
            for (long done = state.clock().instructions(); done < after.clock().instructions(); done++) {
                executed.add(cpu.decode(cpu.fetch(state)).op());
                state = cpu.step(state);
            }
            state = after;
        }

        private void compare() {
            assertThat(handheld.bytes("V0", 16))
                    .as("%s, frame %d", cpu.quirks(), state.clock().frame())
                    .isEqualTo(state.v().toArray());
            assertThat(handheld.addresses("Index", 1)).containsExactly(state.i());
            assertThat(handheld.addresses("Stack", handheld.read("StackTop") / 2))
                    .isEqualTo(state.stack().toArray());
            assertThat(handheld.bytes("Flags", 16)).isEqualTo(state.flags().toArray());
            assertThat(handheld.bytes("Memory", 0x1000))
                    .isEqualTo(
                            IntStream.range(0, 0x1000).map(state.memory()::get).toArray());
            if (!state.status().isFinal()) {
                assertThat(handheld.bytes("DelayTimer", 2)).containsExactly(state.delayTimer(), state.soundTimer());
                assertThat(handheld.gameBoy.sound().isAudible())
                        .isEqualTo(state.sound().audible());
            }
        }
    }
}
