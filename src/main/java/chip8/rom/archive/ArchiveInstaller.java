package chip8.rom.archive;

import chip8.io.Downloader;
import chip8.io.Progress;
import chip8.io.UnusableException;
import chip8.rom.format.OptionsFile;
import chip8.rom.format.ZipArchive;
import chip8.rom.format.ZipPrograms;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Installs each game of the CHIP-8 Archive as a ROM and its options file. Nothing is written until all are read. */
public final class ArchiveInstaller {
    /** How many games the archive has, and the user's own files that stayed in the place of the archive's. */
    public record Installed(int games, List<String> kept) {}

    private static final String REPOSITORY =
            "https://github.com/JohnEarnest/chip8Archive/archive/refs/heads/master.zip";
    private static final Duration TIME_LIMIT = Duration.ofMinutes(15);
    private static final int MAX_INSTALLED_MEGABYTES = 32;

    private final GamesFolder folder;
    private final Progress progress;

    public ArchiveInstaller(Path folder, Progress progress) {
        this.folder = new GamesFolder(folder);
        this.progress = progress;
    }

    /** {@code CHIP8_GAMES_SOURCE}, or else the archive's repository. */
    public static String usualSource(Map<String, String> environment) {
        String chosen = environment.getOrDefault("CHIP8_GAMES_SOURCE", "");
        return chosen.isEmpty() ? REPOSITORY : chosen;
    }

    public static boolean isInstalled(Path folder) {
        return new GamesFolder(folder).isInstalled();
    }

    /** Whether a file is a ZIP that is laid out as the archive is. */
    public static boolean isArchive(Path file) {
        try (ZipArchive zip = Files.isRegularFile(file) && ZipPrograms.isZip(file) ? new ZipArchive(file) : null) {
            return zip != null && ArchiveFiles.rootOf(zip).isPresent();
        } catch (UnusableException unreadable) {
            return false;
        }
    }

    /** Installs from a folder, a ZIP or the URL of a ZIP. */
    public Installed install(String source) {
        if (Downloader.isUrl(source)) {
            return download(source);
        }
        Path path = Downloader.localPath(source);
        return Files.isDirectory(path) ? copy(source, ArchiveFiles.inFolder(path)) : unpack(path);
    }

    private Installed download(String url) {
        File zip;
        try {
            zip = Files.createTempFile("chip8-games", ".zip").toFile();
        } catch (IOException problem) {
            throw new UnusableException("create", "a temporary file", problem);
        }
        zip.deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(zip.toPath())) {
                new Downloader("the games", ZipArchive.MAX_MEGABYTES, TIME_LIMIT, System.getenv())
                        .copy(url, out, progress);
            }
            return unpack(zip.toPath());
        } catch (IOException problem) {
            throw new UnusableException("write", zip, problem);
        } catch (UnusableException problem) {
            // The user knows the file by its URL.
            throw new UnusableException(problem.getMessage().replace(zip.toString(), url));
        } finally {
            zip.delete();
        }
    }

    private Installed unpack(Path file) {
        if (Files.exists(file) && !ZipPrograms.isZip(file)) {
            throw new UnusableException(file + " is not the CHIP-8 Archive: it is no ZIP archive");
        }
        try (ZipArchive zip = new ZipArchive(file)) {
            return copy(file.toString(), ArchiveFiles.inZip(file, zip));
        }
    }

    private Installed copy(String origin, ArchiveFiles archive) {
        List<ArchiveGame> games = ArchiveGame.listedIn(origin, archive.read(ArchiveFiles.INDEX));
        Map<String, byte[]> files = new LinkedHashMap<>();
        long size = 0;
        for (ArchiveGame game : games) {
            progress.report("Installing the games", files.size() / 2, games.size());
            byte[] rom = archive.read("roms/" + game.name() + ".ch8");
            byte[] options = game.options();
            size += rom.length + options.length;
            if (size > MAX_INSTALLED_MEGABYTES << 20) {
                throw new UnusableException(
                        origin + " is too large: its games may have " + MAX_INSTALLED_MEGABYTES + " MB");
            }
            files.put(game.name() + OptionsFile.ENDING, options);
            files.put(game.name() + ".ch8", rom);
        }
        progress.endIfCancelled();
        return new Installed(games.size(), folder.update(files));
    }
}
