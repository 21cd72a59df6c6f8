package chip8.host.cdp1802;

import chip8.host.cpu.Bus;

/** All that the 1802 is wired to: besides memory, ports 1 to 7 and the flag lines EF1 to EF4. */
public interface Pins extends Bus {
    int input(int port);

    void output(int port, int value);

    boolean flag(int line);
}
