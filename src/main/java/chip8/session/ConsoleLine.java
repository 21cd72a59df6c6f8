package chip8.session;

/** A line of the debugger's console: a command that the user typed, or output. */
public record ConsoleLine(String text, boolean isCommand) {}
