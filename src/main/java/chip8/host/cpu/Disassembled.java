package chip8.host.cpu;

/** An instruction of a host CPU, in words. */
public record Disassembled(int address, int length, String text, String meaning) {}
