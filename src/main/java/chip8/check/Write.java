package chip8.check;

/**
 * A write to memory.
 *
 * @param pc the instruction that made it
 * @param base where I was last pointed, before anything was added: the array that the author had in mind
 */
record Write(int pc, int base, int start, int end, boolean isDecimal, Finding.Moment moment) {}
