package chip8.host.computer;

import chip8.core.Cells;
import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Host;
import chip8.core.State;
import chip8.core.Status;
import chip8.host.cpu.CpuModel;
import chip8.host.cpu.CpuModel.RegisterName;
import chip8.host.cpu.Disassembled;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one mechanism behind 0NNN. A call lays the CHIP-8 machine out in memory as the original interpreter had it; the
 * host CPU runs; and whenever it pauses, the machine is read back, so that every state in between is a whole one.
 * What differs between computers is in their {@link Board}.
 */
public final class Computer implements Host {
    /** A register of the host CPU, and which of a state's host cells holds it. */
    public record Register(String name, int cell, int max) {}

    private final CpuModel cpu;
    private final MemoryMap memoryMap;
    private final Function<Draft, Board> newBoard;

    public Computer(CpuModel cpu, MemoryMap memoryMap, Function<Draft, Board> newBoard) {
        this.cpu = cpu;
        this.memoryMap = memoryMap;
        this.newBoard = newBoard;
    }

    public String cpuName() {
        return cpu.name();
    }

    public List<Register> registers() {
        List<Register> registers = new ArrayList<>();
        for (RegisterName register : cpu.registers()) {
            int cell = registers.size();
            registers.add(new Register(register.name(), cell, (1 << register.bits()) - 1));
        }
        return List.copyOf(registers);
    }

    /** The address of the host's next instruction. */
    public int pc(Draft draft) {
        return load(draft).pc();
    }

    /** The instructions from an address on, or from the host's PC if that is null. */
    public Stream<Disassembled> code(Cpu machine, State state, @Nullable Integer from) {
        Board board = load(new Draft(machine, state));
        return Stream.iterate(
                cpu.instructions().disassemble(from == null ? board.pc() : from, board::peek),
                line -> cpu.instructions().disassemble((line.address() + line.length()) & 0xFFFF, board::peek));
    }

    /** Whether a state's host cells are ones that this computer could have left. */
    public boolean couldHave(Cpu machine, State state) {
        Cells cells = state.host();
        if (cells.size() != Board.CELLS) {
            return cells.size() == 0;
        }
        Draft draft = new Draft(machine, state);
        load(draft).store();
        return Arrays.equals(draft.host, cells.toArray())
                && registers().stream().allMatch(register -> cells.get(register.cell()) <= register.max());
    }

    /** Takes the timers and I from where the host keeps them, after its registers were changed from outside. */
    public void readBack(Draft draft) {
        load(draft).readBack();
    }

    @Override
    public void call(Draft draft, int address) {
        Board board = load(draft);
        if (draft.host.length == 0) {
            draft.host = new int[Board.CELLS];
            board.powerOn();
        }
        board.enter(address);
        board.calledFrom = draft.ram.wrap(draft.pc - 2);
        memoryMap.storeDisplay(draft, board.displayAddress());
        draft.stop(new Status.InRoutine());
        memoryMap.storeVariables(draft);
        board.resume();
        board.store();
    }

    @Override
    public int run(Draft draft, int count) {
        Board board = load(draft);
        memoryMap.storeVariables(draft);
        board.resume();
        int done = 0;
        do {
            step(draft, board);
            done++;
        } while (done < count && draft.status instanceof Status.InRoutine && draft.cycles < board.cyclesPerFrame());
        memoryMap.loadVariables(draft);
        memoryMap.loadDisplay(draft, board.displayAddress());
        board.readBack();
        board.store();
        return done;
    }

    @Override
    public int cyclesPerFrame(Draft draft) {
        return load(draft).cyclesPerFrame();
    }

    @Override
    public boolean endFrame(Draft draft) {
        Board board = load(draft);
        boolean sounded = board.takeSound();
        board.endFrame();
        board.store();
        return sounded;
    }

    /** A state has no host cells until its first call. */
    private Board load(Draft draft) {
        Board board = newBoard.apply(draft);
        if (draft.host.length > 0) {
            board.load();
        }
        return board;
    }

    private static void step(Draft draft, Board board) {
        int pc = board.pc();
        if (board.isMissing(pc)) {
            fail(draft, board, new Status.Fault(Status.Cause.FIRMWARE_NEEDED, pc));
            return;
        }
        int cycles = board.step();
        draft.cycles += cycles;
        if (cycles == 0) {
            fail(draft, board, new Status.Fault(Status.Cause.ILLEGAL_HOST_OPCODE, board.peek(pc)));
        } else if (board.hasReturned()) {
            board.leave();
            draft.status = new Status.Running();
        }
    }

    /** A fault is reported at the 0NNN that called the routine. */
    private static void fail(Draft draft, Board board, Status.Fault fault) {
        draft.pc = draft.ram.wrap(board.calledFrom);
        draft.stop(fault);
    }
}
