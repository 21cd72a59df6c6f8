package chip8.jit;

import chip8.core.Draft;

/** A region as a class. */
interface Compiled {
    /** Runs from PC, for as long as it stays in the region and the budget surely lasts. Returns what is left of that. */
    int run(Draft machine, int budget);
}
