package chip8;

import chip8.check.Check;
import chip8.core.Speed;
import chip8.debug.Breakpoints;
import chip8.debug.Debugger;
import chip8.debug.Who;
import chip8.octo.Assembler;
import chip8.octo.Source;
import chip8.play.Boot;
import chip8.play.Timeline;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import java.nio.file.Path;
import java.util.List;

/** Prints the figures of docs/performance.md that no command gives. Arguments: ROMs to measure with. */
public final class Benchmarks {
    private static final int MINUTE = 3600;

    private Benchmarks() {}

    public static void main(String[] roms) {
        for (String rom : roms) {
            Program program = ProgramFiles.load(Path.of(rom));
            System.out.println(program.name());
            print("detection", () -> SettingSources.of(program).resolve());
            Setup setup = SettingSources.of(program)
                    .withFlags(ReasonedChoices.of(Choices.NONE.withSpeed(Speed.perFrame(1000)), ""))
                    .resolve();
            long before = heapInUse();
            Timeline timeline = Boot.REPEATABLE.timeline(setup, Boot.REPEATABLE.state(setup));
            play(timeline, 5 * MINUTE);
            System.out.printf("  five minutes of history: %.1f MB%n", (heapInUse() - before) / 1e6);
            play(timeline, 5 * MINUTE - 1);
            Debugger debugger = new Debugger(setup, timeline, new Breakpoints(), line -> {});
            print("step back, from " + timeline.now().clock().instructions() + " instructions", () -> debugger.back(1));
            print("who, for a byte that nothing wrote", () -> new Who(timeline).memory(0x1FF));
            print("who, for the last pixel", () -> new Who(timeline).pixel(63, 31));
            print("who, for vE", () -> new Who(timeline).register(0xE));
            debugger.add(Breakpoints.Kind.WATCH, "0x1FF", "");
            print("reverse continue, through all of it", debugger::reverseContinue);
            print("check", () -> Check.of(setup, Boot.REPEATABLE, List.of(), null));
        }
        for (int lines : List.of(200_000, 200_000, 2_000_000)) {
            Source source = new Source(
                    "big.8o", ":macro m A { :calc n { A + 1 } } : main " + "m 7 # a comment\n".repeat(lines / 2));
            print("assembling " + lines / 2 + " lines", () -> Assembler.assemble(source));
        }
    }

    private static void play(Timeline timeline, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            timeline.advance(frame % 20 < 10 ? 0 : 1 << (frame / 20 % 16), Integer.MAX_VALUE);
        }
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static void print(String what, Runnable work) {
        long start = System.nanoTime();
        work.run();
        System.out.printf("  %s: %.1f ms%n", what, (System.nanoTime() - start) / 1e6);
    }
}
