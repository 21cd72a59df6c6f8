package chip8.core;

/** A way of executing instructions. All engines give the same results. */
@Internal
public interface Engine {
    /** Executes from one up to {@code count} instructions, none after the draft is interrupted, and says how many. */
    int run(Draft draft, int count);
}
