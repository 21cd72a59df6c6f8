package chip8.check;

import chip8.analysis.Access;
import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.spec.Feature;
import chip8.core.spec.Span;
import chip8.core.text.Hex;
import chip8.debug.Replay;
import chip8.debug.Vocabulary;
import chip8.octo.Assembly;
import chip8.play.FaultReport;
import chip8.play.Press;
import chip8.rom.Setup;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plays a program, and watches what it does to memory and to the stack. */
final class TestRun implements Replay.Observer {
    static final String DATA_REMEDY = "end the code before it with a jump or a return, or move the data";

    /** From here to its programs, an ETI-660 has RAM that its interpreter uses only in part. */
    private static final int ETI_RAM = 0x400;

    private final Setup setup;
    private final @Nullable Assembly assembly;
    private final Replay replay;
    private final BitSet known = new BitSet();
    private final BitSet written = new BitSet();
    private final BitSet executed = new BitSet();
    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private int[] keys = new int[0];
    private int played;
    private Limits.Depth deepest = new Limits.Depth(0, 0);
    private int lastStatement;
    private int firstOfData = -1;

    TestRun(Setup setup, Cpu cpu, State first, Set<Integer> poked) {
        this.setup = setup;
        assembly = new Vocabulary(setup).assembly();
        replay = new Replay(cpu, first, this);
        lastStatement = first.pc();
        known.set(setup.start(), setup.start() + setup.program().size());
        // What is not zero below the program is a font, none of whose rows is empty.
        IntStream.range(0, setup.start())
                .filter(address -> first.memory().get(address) != 0)
                .forEach(known::set);
        poked.forEach(known::set);
    }

    void play(List<Press> presses, int frames, long maxTicks) {
        Draft machine = replay.draft;
        Random random = new Random(machine.random);
        int held = 0;
        keys = new int[frames];
        while (played < frames && machine.ticks < maxTicks && !machine.status.isFinal()) {
            held = random.nextInt(10) > 0
                    ? held
                    : held != 0 && random.nextBoolean() ? 0 : pick(random, machine.keysPolled);
            keys[played] = presses.isEmpty() ? held : Press.keysAt(presses, played);
            replay.advance(keys[played++], maxTicks - machine.ticks);
        }
        if (machine.status instanceof Status.Fault fault) {
            add(explain(machine.pc, fault));
        }
    }

    /** Mostly a key that the program has asked about. */
    private static int pick(Random random, int polled) {
        int key = 1 << random.nextInt(16);
        for (int tries = 0; tries < 8 && (key & polled) == 0; tries++) {
            key = 1 << random.nextInt(16);
        }
        return key;
    }

    private Finding explain(int pc, Status.Fault fault) {
        if (firstOfData >= 0 && !Limits.isForeign(setup.platform(), fault.opcode())) {
            return Finding.error(
                    "runs-into-data",
                    lastStatement,
                    "from here the program runs into data at " + Hex.address(firstOfData) + ", and crashes at "
                            + Hex.address(pc),
                    DATA_REMEDY);
        }
        return switch (fault.cause()) {
            case STACK_OVERFLOW ->
                Finding.error(
                        "stack-overflow",
                        pc,
                        "this is a 17th nested call",
                        "a routine is probably left by a jump, or calls itself; leave it with 'return'");
            case ILLEGAL_HOST_OPCODE, FIRMWARE_NEEDED -> {
                FaultReport report = FaultReport.of(setup.platform(), pc, fault);
                yield Finding.error(
                        "machine-code", pc, report.what().replaceFirst("^fault at \\w+: ", ""), report.advice());
            }
            case STACK_UNDERFLOW -> underflow(pc, true);
            default ->
                Platforms.having(fault.opcode()).isPresent()
                        ? Limits.opcode(setup.platform(), pc, fault.opcode())
                        : Finding.error(
                                "runs-into-data",
                                pc,
                                "the program runs into " + Hex.digits(fault.opcode(), 4) + ", which " + setup.platform()
                                        + " cannot execute",
                                DATA_REMEDY);
        };
    }

    static Finding underflow(int address, boolean certain) {
        return new Finding(
                certain,
                "stack-underflow",
                address,
                certain
                        ? "this returns with an empty stack"
                        : "if this is ever reached, it returns with an empty stack",
                "enter the routine with a call, and do not jump or fall into it");
    }

    @Override
    public void execute(Draft machine, int word, long tick) {
        int pc = machine.pc;
        executed.set(pc);
        if (written.get(pc) || (assembly == null ? known.get(pc) : assembly.isInstruction(pc))) {
            lastStatement = pc;
            firstOfData = -1;
        } else if (firstOfData < 0) {
            firstOfData = pc;
        }
        Access reading = Access.reading(machine, word);
        Access writing = Access.writing(machine, word);
        if (reading.isAtIndex()) {
            inspect(machine, reading, false);
        }
        if (writing.isAtIndex()) {
            inspect(machine, writing, true);
        }
        if (machine.decode(word) == Op.ADD_TO_I && machine.i + machine.v[Op.x(word)] >= machine.ram.size()) {
            pastTheEnd(pc, "this moves I");
        }
        machine.execute(word);
        if (machine.status instanceof Status.InRoutine || writing.span() == Span.BUILT_DIGIT) {
            // Machine code may write anywhere, and CHIPOS keeps its variables and digits in RAM.
            known.set(0, machine.status instanceof Status.InRoutine ? machine.ram.size() : Platform.PROGRAM_START);
        }
        deepest = machine.depth > deepest.calls() && !setup.quirks().cyclicStack()
                ? new Limits.Depth(machine.depth, pc)
                : deepest;
    }

    private void inspect(Draft machine, Access access, boolean writes) {
        int end = access.start() + access.length();
        int unknown = known.nextClearBit(access.start());
        if (end > machine.ram.size()) {
            pastTheEnd(machine.pc, "this reaches from I");
        } else if (writes
                && access.start() < setup.platform().reservedBelow()
                && access.start() < setup.start()
                && isNew("interpreter-area", machine.pc)) {
            boolean mayBeFree = setup.platform().has(Feature.ETI660) && access.start() >= ETI_RAM;
            add(new Finding(
                    !mayBeFree,
                    "interpreter-area",
                    machine.pc,
                    "this writes to " + Hex.address(access.start()) + ", where the interpreter and its font live",
                    "point I at a label in the program first"));
        } else if (!writes && unknown < end && isNew("unwritten-memory", machine.pc)) {
            add(Finding.error(
                    "unwritten-memory",
                    machine.pc,
                    "this reads " + Hex.address(unknown)
                            + ", which nothing has written; not every interpreter clears memory",
                    "check I and the length, or give that memory a value first"));
        }
        // Bytes that have been complained of once count as known, so that one cause is one finding.
        known.set(access.start(), end);
        if (writes) {
            written.set(access.start(), end);
        }
    }

    private void pastTheEnd(int pc, String what) {
        if (isNew("index-past-end", pc)) {
            add(Finding.error(
                    "index-past-end",
                    pc,
                    what + " past the end of memory, where interpreters wrap, stop or crash",
                    "check the offset that is added to I"));
        }
    }

    private boolean isNew(String kind, int address) {
        return !findings.containsKey(kind + address);
    }

    private void add(Finding finding) {
        findings.putIfAbsent(finding.kind() + finding.address(), finding);
    }

    Collection<Finding> findings() {
        return findings.values();
    }

    int[] keys() {
        return Arrays.copyOf(keys, played);
    }

    int frames() {
        return played;
    }

    Limits.Depth deepest() {
        return deepest;
    }

    boolean crashed() {
        return replay.draft.status instanceof Status.Fault;
    }

    boolean wrote(int address) {
        return written.get(address);
    }

    boolean executed(int address) {
        return executed.get(address);
    }
}
