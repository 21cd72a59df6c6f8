package chip8.debug;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.analysis.Access;
import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Instruction;
import chip8.core.Interpreter;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.Scheduler;
import chip8.core.Speed;
import chip8.core.State;
import chip8.core.Status;
import chip8.play.Boot;
import chip8.play.EngineChoice;
import chip8.play.Timeline;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Filters, skipped waits and threads must give what a look at every single instruction gives. */
class FastReplayTest {
    private static final int FRAMES = 700;

    /** The last tick of each event, by the words that follow {@code who} or {@code break}. */
    private final Map<String, Long> last = new HashMap<>();

    @Property(seed = "1", tries = 60)
    void anObserverSeesWhatItsFilterPicksAndTheStatesStayTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        Setup setup = SeededGames.setup(random);
        Cpu cpu = Boot.REPEATABLE.cpu(setup);
        State first = Boot.REPEATABLE.state(setup);
        Replay.Filter filter = new Subject.Variable(random.nextInt(16), cpu.quirks());
        List<Long> seen = new ArrayList<>();
        Replay replay = new Replay(cpu, first, (machine, word, tick) -> seen.add(tick)).only(filter);
        List<Long> expected = new ArrayList<>();
        Draft plain = new Draft(cpu, first);
        Scheduler scheduler = new Scheduler(plain, (machine, count) -> {
            if (filter.picks(machine.pc, cpu.decode(machine.fetch()))) {
                expected.add(machine.ticks);
            }
            return Interpreter.INSTANCE.run(machine, 1);
        });
        for (int part = 0; part < 100; part++) {
            int keys = random.nextInt(0x10000);
            int ticks = 1 + random.nextInt(2000);
            replay.advance(keys, ticks);
            scheduler.advance(keys, ticks);
            assertThat(replay.machine().freeze()).isEqualTo(plain.freeze());
        }
        assertThat(seen).isEqualTo(expected);
    }

    @Test
    void aWaitIsCountedAndNotRun() {
        Cpu cpu = new Cpu(Platform.CHIP8).with(Speed.perFrame(1_000_000));
        Replay replay = Replay.unobserved(cpu, Programs.boot(cpu, "2204 1200 F007 00EE"));
        // Running all of these would take hours.
        for (int frame = 0; frame < 1_000_000; frame++) {
            replay.advance(0, Long.MAX_VALUE);
        }
        assertThat(replay.machine().freeze().clock().instructions()).isEqualTo(1_000_000_000_000L);
    }

    @Property(seed = "2", tries = 20)
    void searchesOfALongHistoryAgreeWithAPlainRun(@ForAll long seed) {
        Random random = new Random(seed);
        Setup setup = SeededGames.setup(random);
        int x = random.nextInt(16);
        int y = random.nextInt(8);
        Timeline timeline = play(setup, random, x, y);
        Who who = new Who(timeline);
        expect("i", who.index().map(Who.Writer::tick));
        expect("pixel", who.pixel(x, y).map(Who.Writer::tick));
        for (int register : List.of(random.nextInt(13), 0xD, 0xE)) {
            expect("v" + register, who.register(register).map(Who.Writer::tick));
        }
        for (int address : List.of(0x202, 0x400 + random.nextInt(32), 0x500 + random.nextInt(256), lastOf("mem "))) {
            expect("mem " + address, who.memory(address).map(Who.Writer::tick));
            expect(
                    "mem " + address,
                    reverse(setup, timeline, Breakpoints.Kind.WATCH, "" + address)
                            .map(tick -> tick - 1));
        }
        expect("v14", reverse(setup, timeline, Breakpoints.Kind.WATCH, "vE").map(tick -> tick - 1));
        expect("at " + lastOf("at "), reverse(setup, timeline, Breakpoints.Kind.ADDRESS, "" + lastOf("at ")));
    }

    private void expect(String event, Optional<Long> tick) {
        assertThat(tick).as(event).isEqualTo(Optional.ofNullable(last.get(event)));
    }

    /** The address whose last event of a kind lies furthest back. */
    private int lastOf(String kind) {
        return last.keySet().stream()
                .filter(event -> event.startsWith(kind))
                .min(Comparator.comparing(last::get))
                .map(event -> Integer.parseInt(event.substring(kind.length())))
                .orElse(0x300);
    }

    private static Optional<Long> reverse(Setup setup, Timeline timeline, Breakpoints.Kind kind, String place) {
        Debugger debugger = new Debugger(setup, timeline, new Breakpoints(), line -> {});
        debugger.add(kind, place, "");
        return StopFinder.behind(timeline, debugger.breakpoints()).map(StopFinder.Stop::tick);
    }

    /** Plays a timeline, and beside it a machine that notes every event. It ends on a step that writes nothing. */
    private Timeline play(Setup setup, Random random, int x, int y) {
        last.clear();
        Engine engine = EngineChoice.values()[random.nextInt(EngineChoice.values().length)].create();
        Timeline timeline = new Timeline(Boot.REPEATABLE.cpu(setup), Boot.REPEATABLE.state(setup), engine);
        Draft plain = new Draft(timeline.cpu(), timeline.now());
        Scheduler scheduler = new Scheduler(plain, (machine, count) -> stepAndNote(machine, x, y));
        for (int frame = 0; frame < FRAMES; frame++) {
            int keys = random.nextInt(0x10000);
            timeline.advance(keys, Integer.MAX_VALUE);
            runFrame(plain, scheduler, keys);
            if (random.nextInt(200) == 0) {
                visitPast(timeline, random);
            }
        }
        while (wroteLast(timeline)) {
            timeline.advance(0, 1);
            runTick(plain, scheduler, 0);
        }
        return timeline;
    }

    private static void visitPast(Timeline timeline, Random random) {
        long present = timeline.tick();
        timeline.seek(random.nextLong(present));
        timeline.seek(present);
    }

    private boolean wroteLast(Timeline timeline) {
        return last.entrySet().stream()
                .anyMatch(event -> !event.getKey().startsWith("at ") && event.getValue() == timeline.tick() - 1);
    }

    private void runFrame(Draft plain, Scheduler scheduler, int keys) {
        if (!runTick(plain, scheduler, keys)) {
            scheduler.advance(keys, Integer.MAX_VALUE);
        }
    }

    private boolean runTick(Draft plain, Scheduler scheduler, int keys) {
        Status before = plain.status;
        long tick = plain.ticks;
        boolean frameIsOver = scheduler.advance(keys, 1);
        if (before instanceof Status.Waiting waiting && !before.equals(plain.status)) {
            last.put("v" + waiting.register(), tick);
        }
        return frameIsOver;
    }

    private int stepAndNote(Draft machine, int x, int y) {
        Long tick = machine.ticks;
        Instruction instruction = machine.cpu.decode(machine.fetch());
        Access write = Access.writing(machine, instruction.word());
        int pixel = machine.canvas.pixel(x, y);
        int index = machine.i;
        last.put("at " + machine.pc, tick);
        machine.execute(instruction.word());
        for (int offset = 0; offset < write.length(); offset++) {
            last.put("mem " + (write.start() + offset), tick);
        }
        int registers = instruction.op() == Op.AWAIT_KEY ? 0 : instruction.registersWritten(machine.cpu.quirks());
        for (; registers != 0; registers &= registers - 1) {
            last.put("v" + Integer.numberOfTrailingZeros(registers), tick);
        }
        if (machine.i != index || instruction.op() == Op.POINT || instruction.op() == Op.POINT_AT_DIGIT) {
            last.put("i", tick);
        }
        if (machine.canvas.pixel(x, y) != pixel) {
            last.put("pixel", tick);
        }
        return 1;
    }

    @Test
    void aBreakpointThatIsSetDuringARunCounts() {
        Setup setup = Setup.of(
                new Program("test.ch8", Programs.hex("7001 1200")),
                ReasonedChoices.of(Choices.NONE.withPlatform(Platform.CHIP8), ""));
        Debugger debugger = new Debugger(
                setup, Boot.REPEATABLE.timeline(setup, Boot.REPEATABLE.state(setup)), new Breakpoints(), line -> {});
        debugger.add(Breakpoints.Kind.ADDRESS, "0x300", "");
        debugger.resume();
        debugger.advance(0, Integer.MAX_VALUE);
        debugger.add(Breakpoints.Kind.ADDRESS, "0x202", "");
        debugger.advance(0, Integer.MAX_VALUE);
        assertThat(debugger.reason()).startsWith("breakpoint 2");
    }
}
