package chip8.host.cdp1802;

import chip8.host.cpu.CpuModel;
import chip8.host.cpu.Opcode;

/** The RCA CDP1802. {@link Cdp1802Table} says what its instructions do. */
public final class Cdp1802 {
    public static final CpuModel MODEL = new CpuModel("CDP1802", Cdp1802Registers.names(), () -> Cdp1802Table.OPCODES);

    private final Cdp1802Registers registers;
    private final Pins bus;

    public Cdp1802(Cdp1802Registers registers, Pins bus) {
        this.registers = registers;
        this.bus = bus;
    }

    /** Executes one instruction, and returns its machine cycles; or returns 0, and does nothing, for an illegal one. */
    public int step() {
        Opcode<Cdp1802Table.Behaviour> opcode = Cdp1802Table.OPCODES.get(bus.read(registers.pc()));
        if (opcode == null) {
            return 0;
        }
        registers.skip(1);
        opcode.behaviour().run(registers, bus);
        return opcode.cycles();
    }

    public void reset() {
        registers.r[0] = 0;
        registers.p = 0;
        registers.x = 0;
        registers.q = 0;
        registers.ie = 1;
        registers.idle = false;
    }
}
