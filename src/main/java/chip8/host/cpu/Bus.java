package chip8.host.cpu;

/** All that a CPU knows of memory. Addresses have 16 bits, and values 8. */
public interface Bus {
    int read(int address);

    void write(int address, int value);
}
