package chip8.host.sm83;

import chip8.host.cpu.Bus;

/** What the SM83 is wired to. Each read, write and idle takes one machine cycle. */
public interface Sm83Bus extends Bus {
    void idle();

    /** A bit for each interrupt that is both requested and enabled. Asking takes no time. */
    int pendingInterrupts();

    /** Withdraws the request with this bit, as the CPU is about to serve it. */
    void acknowledge(int interrupt);
}
