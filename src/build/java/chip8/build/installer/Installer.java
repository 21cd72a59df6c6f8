package chip8.build.installer;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Builds this system's installer from target/chip8.jar; {@code mvn -Pinstaller} runs it. The jar is linked into the
 * runtime as a module, because Java 17 only shares a jar's class data if the jar stays where it was at the time.
 */
public final class Installer {
    private static final Path FILES = Path.of("src", "installer");
    private static final Path WORK = Path.of("target", "installer-work");
    private static final Path MODULE = WORK.resolve("module");
    private static final Path RUNTIME = WORK.resolve("runtime");
    static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final Path USR = Path.of("/usr");
    static final String SYSTEM = System.getProperty("os.name");
    static final String MAIN = "chip8.app/chip8.cli.Main";
    static final String COLLECTOR = "-XX:+UseSerialGC";
    private static final String JAVA_OPTIONS = COLLECTOR + " -Xms16m -Xmn4m"
            + (Runtime.version().feature() > 21 ? " --enable-native-access=chip8.app" : "");
    private static final List<Object> LAUNCHER =
            List.of("--runtime-image", RUNTIME, "--module", MAIN, "--java-options", JAVA_OPTIONS);
    private static final Path IMAGE = WORK.resolve("chip8");
    private static final Path DESTINATION = Path.of("target", "installer");
    private static final Path PLAIN_DEB = WORK.resolve("plain-deb");

    /** Loaded only if present: for sound, the file dialog, and the message box. */
    private static final String RECOMMENDS =
            "libpulse0, libasound2t64 | libasound2, libgtk-3-0t64 | libgtk-3-0, zenity | kdialog";

    private Installer() {}

    /** Takes the version; and {@code --image-only}, to stop at the folder that would be installed. */
    public static void main(String[] args) throws IOException, InterruptedException {
        deleteWork();
        Files.createDirectories(WORK);
        link(args[0]);
        new ClassArchive(RUNTIME, MODULE, WORK.resolve("training")).write();
        if (SYSTEM.equals("Linux")) {
            linuxImage(args[0]);
        } else if (SYSTEM.startsWith("Windows")) {
            windowsImage(args[0]);
        }
        if (List.of(args).contains("--image-only")) {
            return;
        }
        pack(args[0]);
        if (SYSTEM.equals("Linux")) {
            finishDeb();
        }
    }

    private static void deleteWork() throws IOException {
        if (!Files.exists(WORK)) {
            return;
        }
        try (Stream<Path> old = Files.walk(WORK)) {
            for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                if (SYSTEM.startsWith("Windows")) {
                    // Windows will not delete a read-only file, as the class archive and the launchers are.
                    Files.setAttribute(path, "dos:readonly", false);
                }
                Files.delete(path);
            }
        }
    }

    private static void link(String version) throws IOException, InterruptedException {
        try (JarFile jar =
                new JarFile(Path.of("target", "chip8.jar").toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            for (JarEntry entry :
                    jar.versionedStream().filter(entry -> !entry.isDirectory()).toList()) {
                Files.createDirectories(MODULE.resolve(entry.getName()).getParent());
                Files.copy(jar.getInputStream(entry), MODULE.resolve(entry.getName()));
            }
        }
        Path descriptor = Files.writeString(
                WORK.resolve("module-info.java"),
                "open module chip8.app { requires java.logging; requires jdk.unsupported; }");
        run(JDK, "javac", "--module-version", version, "-d", MODULE, descriptor);
        run(
                JDK,
                "jlink",
                "--module-path",
                MODULE,
                "--add-modules",
                "chip8.app,jdk.crypto.ec",
                "--no-header-files",
                "--no-man-pages",
                "--strip-java-debug-attributes",
                "--output",
                RUNTIME);
    }

    private static void pack(String version) throws IOException, InterruptedException {
        List<Object> options = new ArrayList<>(identity(version));
        options.addAll(List.of("--resource-dir", FILES, "--dest", SYSTEM.equals("Linux") ? PLAIN_DEB : DESTINATION));
        options.addAll(SYSTEM.startsWith("Mac") ? LAUNCHER : List.of("--app-image", IMAGE));
        for (Map.Entry<String, String> type : FileTypes.descriptions().entrySet()) {
            options.addAll(List.of(
                    "--file-associations",
                    Files.writeString(
                            WORK.resolve(type.getKey() + ".properties"),
                            "extension=%s%nmime-type=application/x-chip8-%<s%ndescription=%s%n"
                                    .formatted(type.getKey(), type.getValue()))));
        }
        if (SYSTEM.startsWith("Windows")) {
            // Not for one user: Java cannot start from a profile whose name is outside the ANSI code page.
            options.addAll(List.of("--type", "msi", "--win-menu", "--win-menu-group", "chip8"));
        } else if (SYSTEM.startsWith("Mac")) {
            options.addAll(List.of("--type", "dmg", "--java-options", "-XstartOnFirstThread -Dchip8.firstThread=true"));
            options.addAll(List.of("--license-file", diskImageText()));
        } else {
            options.addAll(List.of(
                    "--type",
                    "deb",
                    "--linux-shortcut",
                    "--linux-deb-maintainer",
                    maintainerAddress(),
                    "--linux-app-category",
                    "games",
                    "--linux-package-deps",
                    "libgl1",
                    "--license-file",
                    "LICENSE"));
        }
        run(JDK, "jpackage", options.toArray());
    }

    /** jpackage 17 cannot add a file to a disk image, but the image shows its licence when it is opened. */
    private static Path diskImageText() throws IOException {
        return Files.writeString(
                WORK.resolve("disk-image.txt"),
                Files.readString(FILES.resolve("unsigned-on-macos.txt")) + "\n" + Files.readString(Path.of("LICENSE")));
    }

    /** DEBEMAIL, as Debian's own tools take it, or else the address of the last commit's author. */
    private static String maintainerAddress() throws IOException {
        String address = System.getenv("DEBEMAIL");
        if (address == null) {
            Process git = new ProcessBuilder("git", "log", "-1", "--format=%ae").start();
            address = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        }
        if (address.isEmpty()) {
            throw new IOException("set DEBEMAIL to the address of the package's maintainer");
        }
        return address;
    }

    /** jpackage writes only under /opt and has no Recommends, so its package is opened and added to. */
    private static void finishDeb() throws IOException, InterruptedException {
        Path plain;
        try (Stream<Path> built = Files.list(PLAIN_DEB)) {
            plain = built.findFirst().orElseThrow();
        }
        Path root = WORK.resolve("deb");
        run(USR, "dpkg-deb", "--raw-extract", plain, root);
        Path control = root.resolve("DEBIAN/control");
        Files.writeString(control, Files.readString(control).strip() + "\nRecommends: " + RECOMMENDS + "\n");
        Files.createSymbolicLink(
                Files.createDirectories(root.resolve("usr/bin")).resolve("chip8"), Path.of("/opt/chip8/bin/chip8"));
        Path manual =
                Files.createDirectories(root.resolve("usr/share/man/man6")).resolve("chip8.6");
        Path completion = Files.createDirectories(root.resolve("usr/share/bash-completion/completions"))
                .resolve("chip8");
        ShellFiles.write(manual, completion);
        run(USR, "gzip", "-9n", manual);
        run(
                USR,
                "dpkg-deb",
                "--root-owner-group",
                "-Zxz",
                "--build",
                root,
                Files.createDirectories(DESTINATION).resolve(plain.getFileName()));
    }

    private static List<Object> identity(String version) throws IOException {
        return List.of(
                "--name",
                "chip8",
                "--app-version",
                version,
                "--vendor",
                "The chip8 authors",
                "--description",
                "Play and debug CHIP-8 games",
                "--icon",
                icon());
    }

    private static void image(String version, Object... more) throws IOException, InterruptedException {
        List<Object> options = new ArrayList<>(identity(version));
        options.addAll(LAUNCHER);
        options.addAll(List.of("--type", "app-image", "--dest", WORK));
        options.addAll(List.of(more));
        run(JDK, "jpackage", options.toArray());
    }

    /** A program has either a console or none, so terminals get a second launcher. It is to have no shortcut. */
    private static void windowsImage(String version) throws IOException, InterruptedException {
        Path console = Files.writeString(
                WORK.resolve("console.properties"), "win-console=true\nwin-menu=false\nwin-shortcut=false\n");
        image(version, "--add-launcher", "chip8-console=" + console);
        // JDK 17 ignores the last two keys, and makes a shortcut for each launcher that this file lists.
        Path state = IMAGE.resolve("app").resolve(".jpackage.xml");
        Files.writeString(state, Files.readString(state).replace("<add-launcher>chip8-console</add-launcher>", ""));
    }

    /** On Linux, jpackage's launcher asks dpkg who owns it at each start, which takes half a second. A script does not. */
    private static void linuxImage(String version) throws IOException, InterruptedException {
        image(version);
        Files.writeString(IMAGE.resolve("bin").resolve("chip8"), """
#!/bin/sh
here=$(dirname "$(readlink -f "$0")")
exec "$here/../lib/runtime/bin/java" %s -m %s "$@"
""".formatted(JAVA_OPTIONS, MAIN));
    }

    /** Both Windows and macOS take a 256-pixel PNG behind a short header. */
    private static Path icon() throws IOException {
        byte[] png = Files.readAllBytes(FILES.resolve("chip8.png"));
        if (SYSTEM.startsWith("Windows")) {
            ByteBuffer ico = ByteBuffer.allocate(22 + png.length).order(ByteOrder.LITTLE_ENDIAN);
            ico.put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0})
                    .putInt(png.length)
                    .putInt(22)
                    .put(png);
            return Files.write(WORK.resolve("chip8.ico"), ico.array());
        } else if (SYSTEM.startsWith("Mac")) {
            ByteBuffer icns = ByteBuffer.allocate(16 + png.length);
            icns.put("icns".getBytes(StandardCharsets.US_ASCII))
                    .putInt(16 + png.length)
                    .put("ic08".getBytes(StandardCharsets.US_ASCII))
                    .putInt(8 + png.length)
                    .put(png);
            return Files.write(WORK.resolve("chip8.icns"), icns.array());
        }
        return FILES.resolve("chip8.png");
    }

    static void run(Path home, String tool, Object... args) throws IOException, InterruptedException {
        List<String> command = Stream.concat(Stream.of(home.resolve("bin").resolve(tool)), Stream.of(args))
                .map(Object::toString)
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // jpackage's .deb is opened again at once, so compressing it would be wasted.
        builder.environment().put("DPKG_DEB_COMPRESSOR_TYPE", "none");
        if (builder.start().waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
    }
}
