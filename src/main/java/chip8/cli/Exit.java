package chip8.cli;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;
    static final int PROGRAM_WRONG = 1;
    static final int USAGE = 2;
    static final int COMPUTER_LACKS = 3;
    static final int INTERNAL_ERROR = 4;

    private Exit() {}
}
