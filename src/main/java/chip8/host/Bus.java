package chip8.host;

/** All that a CPU knows of memory. Addresses have 16 bits, and values 8. */
interface Bus {
    int read(int address);

    void write(int address, int value);
}
