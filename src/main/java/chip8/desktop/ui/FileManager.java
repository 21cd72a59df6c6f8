package chip8.desktop.ui;

import chip8.desktop.system.OperatingSystem;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.session.app.Background;
import chip8.session.app.Notices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Shows a folder in the system's file manager. AWT could do it, but hangs beside GLFW on macOS. */
public final class FileManager {
    /** A program to run inside the folder, and whether its exit status means anything. */
    record Command(List<String> words, boolean reportsFailure) {}

    private static final Background WATCHER = new Background("file manager");

    private FileManager() {}

    static Command command(OperatingSystem system, Path folder) {
        String path = folder.toAbsolutePath().toString();
        return switch (system) {
            case MAC -> new Command(List.of("open", path), true);
            case LINUX, OTHER -> new Command(List.of("xdg-open", path), true);
            // Explorer splits its argument at commas, and exits with 1 even when all went well.
            case WINDOWS -> new Command(List.of("explorer.exe", "."), false);
        };
    }

    /** Makes the folder if need be, and does not wait for the file manager. */
    public static void show(Path folder, Notices notices) {
        SafeFiles.createFolder(folder);
        Command command = command(OperatingSystem.CURRENT, folder);
        String failure = "no file manager could be started; the folder is " + folder;
        try {
            Process process = new ProcessBuilder(command.words())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            WATCHER.run(() -> {
                if (command.reportsFailure() && process.onExit().join().exitValue() != 0) {
                    notices.report(new UnusableException(failure));
                }
            });
        } catch (IOException notInstalled) {
            notices.report(new UnusableException(failure));
        }
    }
}
