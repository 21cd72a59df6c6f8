package chip8.cli.output;

/** The exit statuses. */
public final class Exit {
    public static final int DONE = 0;
    public static final int PROGRAM_WRONG = 1;
    public static final int USAGE = 2;
    public static final int COMPUTER_LACKS = 3;
    public static final int INTERNAL_ERROR = 4;

    private Exit() {}
}
