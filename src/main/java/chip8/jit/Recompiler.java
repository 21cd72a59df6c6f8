package chip8.jit;

import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.spec.Flow;
import java.util.HexFormat;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The engine that interprets code until it is hot, and then runs it compiled. It serves one draft. */
public final class Recompiler implements Engine {
    private static final int HOT = 5000;

    private record Served(Draft machine, Heat heat, CodeCache cache) {}

    private final int hot;
    private @Nullable Served served;
    private int compilations;
    private long instructionsCompiled;

    public Recompiler() {
        this(HOT);
    }

    /** Compiles code that has run so many times. */
    Recompiler(int hot) {
        this.hot = hot;
    }

    /** A new recompiler, once another has compiled a small loop, which loads all that compiling needs. */
    public static Recompiler loaded() {
        // Adds, calls a subroutine that skips, draws and returns, and jumps back.
        byte[] loop = HexFormat.of().parseHex("8014" + "2206" + "1200" + "3000" + "D011" + "00EE");
        Cpu cpu = new Cpu(Platforms.plain());
        new Recompiler(2).run(new Draft(cpu, cpu.boot(loop, Platform.PROGRAM_START, 0)), 20);
        return new Recompiler();
    }

    int compilations() {
        return compilations;
    }

    /** How many instructions ran as compiled code. */
    long instructionsCompiled() {
        return instructionsCompiled;
    }

    @Override
    public int run(Draft machine, int count) {
        Served program = serve(machine);
        int left = count;
        do {
            IntUnaryOperator compiled = program.cache().at(machine.pc);
            int rest = compiled == null ? left : compiled.applyAsInt(left);
            instructionsCompiled += left - rest;
            if (rest == left) {
                if (compiled == null && program.heat().raise(machine.pc)) {
                    compile(program, left);
                }
                interpret(machine, program.heat());
                rest--;
            }
            left = rest;
        } while (left > 0 && !machine.interrupted);
        return count - left;
    }

    private Served serve(Draft machine) {
        if (served == null) {
            Heat heat = new Heat(machine.ram.flatSize(), hot);
            served = new Served(machine, heat, new CodeCache(machine, heat));
        } else if (!machine.equals(served.machine())) {
            throw new IllegalStateException("a recompiler serves one draft");
        }
        return served;
    }

    private static void interpret(Draft machine, Heat heat) {
        int pc = machine.pc;
        int word = machine.fetch();
        machine.execute(word);
        Flow flow = machine.decode(word).row().flow();
        if (flow == Flow.RETURN || flow == Flow.COMPUTED_JUMP) {
            heat.noteTarget(pc, machine.pc);
        }
    }

    private void compile(Served program, int left) {
        Draft machine = program.machine();
        CodeCache cache = program.cache();
        // The end of a frame is interpreted even in compiled code, which is no reason to compile that again.
        if (!cache.isFree(machine.pc) && left < hot) {
            program.heat().reset(machine.pc);
            return;
        }
        Region region = new Region(machine, machine.pc, program.heat(), cache::isFree, cache::isSteady);
        cache.add(region, Translator.compile(region, machine));
        compilations++;
    }
}
