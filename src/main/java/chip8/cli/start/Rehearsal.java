package chip8.cli.start;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import chip8.octo.Assembler;
import chip8.octo.Source;
import chip8.octo.lint.Warnings;
import chip8.rom.Program;
import chip8.rom.decide.Decider;
import chip8.rom.format.ProgramFiles;

/**
 * Does a command's work on a tiny program, on a second core, and throws the result away. A short command spends nearly
 * all its time loading classes, and this loads them while picocli, which is as slow to start, loads its own.
 */
public final class Rehearsal {
    private static final String SOURCE = ": main i := dot loop sprite v0 v0 1 v0 += 1 again : dot 0x80";

    /** Draws a digit, and stops. */
    private static final byte[] ROM = {(byte) 0xF0, 0x29, (byte) 0xD0, 0x05, 0x12, 0x04};

    private final Thread thread;

    private Rehearsal(Runnable work) {
        thread = new Thread(work, "rehearsal");
        thread.setDaemon(true);
        thread.start();
    }

    public static Rehearsal start(String command) {
        return new Rehearsal(() -> rehearse(command));
    }

    /** This one may go on beside the real work: a test shows that these classes' initialisers form no cycle. */
    public static void startAssembler() {
        new Rehearsal(() -> Warnings.all(Assembler.assemble(new Source("rehearsal.8o", SOURCE))));
    }

    private static void rehearse(String command) {
        switch (command) {
            case "asm" -> assemble();
            case "run", "debug", "disasm", "info", "check", "bench", "export" -> detect();
            default -> {}
        }
    }

    private static void assemble() {
        Program program = ProgramFiles.parse("rehearsal.8o", SOURCE.getBytes(UTF_8), true);
        Warnings.all(requireNonNull(program.assembly()));
    }

    private static void detect() {
        Decider.decide(ProgramFiles.parse("rehearsal.ch8", ROM, false));
    }

    /** Call this before using the emulator: two threads that initialise the same classes can deadlock. */
    public void await() {
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
