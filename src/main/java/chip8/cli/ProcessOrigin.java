package chip8.cli;

import java.util.Map;

/** What a process can tell of how it was started. {@code program} is the path of its executable. */
record ProcessOrigin(
        String system, boolean hasTerminal, Map<String, String> environment, String program, long pid, long parentPid) {
    private static final long LAUNCHD = 1;

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have one, which errs toward no message box.
    static ProcessOrigin ofThisProcess() {
        ProcessHandle self = ProcessHandle.current();
        return new ProcessOrigin(
                System.getProperty("os.name"),
                System.console() != null,
                System.getenv(),
                self.info().command().orElse(""),
                self.pid(),
                self.parent().map(ProcessHandle::pid).orElse(0L));
    }

    /** A script has no terminal either, and a message box would hang it. So this takes a sign of the desktop too. */
    boolean isDoubleClick() {
        if (hasTerminal) {
            return false;
        } else if (system.startsWith("Windows")) {
            // These have no console. Scripts use chip8-console.exe or java.exe.
            return program.matches("(?i).*\\\\(chip8|javaw)\\.exe");
        } else if (system.startsWith("Mac")) {
            return parentPid == LAUNCHD && program.contains(".app/Contents/MacOS/");
        }
        // Our menu entry sets the first. GLib sets the second for whatever it launches, such as the jar.
        return environment.containsKey("CHIP8_FROM_DESKTOP")
                || String.valueOf(pid).equals(environment.get("GIO_LAUNCHED_DESKTOP_FILE_PID"));
    }
}
