package chip8.core;

/** What the CPU is doing. */
public sealed interface Status {

    /** Whether no further frame can change anything. */
    default boolean isFinal() {
        return this instanceof Exited || this instanceof Fault;
    }

    /** Executing instructions. */
    record Running() implements Status {}

    /** In FX0A, until a key is released. */
    record Waiting(int register) implements Status {
        public Waiting {
            State.require(register >= 0 && register < 16, "a register is V0 to VF");
        }
    }

    /** In an instruction of CHIP-8E that waits until the delay timer is zero. */
    @Internal
    record Sleeping() implements Status {}

    /** In machine code that 0NNN has called. */
    record InRoutine() implements Status {}

    /** Ended by 00FD. */
    record Exited() implements Status {}

    /** Stopped, with PC on the guilty instruction. */
    record Fault(Cause cause, int opcode) implements Status {}

    /** Why a program stopped. */
    enum Cause {
        UNDEFINED_OPCODE,
        MACHINE_CODE,
        STACK_OVERFLOW,
        STACK_UNDERFLOW,
        /** The opcode is that of the host CPU. */
        ILLEGAL_HOST_OPCODE,
        /** In place of an opcode stands the address in firmware that was reached. */
        FIRMWARE_NEEDED
    }
}
