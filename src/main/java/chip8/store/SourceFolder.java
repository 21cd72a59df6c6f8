package chip8.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import chip8.core.Platforms;
import chip8.io.Json;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.rom.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a source's data is kept. Its builds come and go, so the folder is named after its address. */
final class SourceFolder {
    private static final String PREFIX = "source-";
    private static final String LABEL = "source.json";
    private static final Pattern DATA = Pattern.compile("choices\\.json|flags\\.json|slot-\\d\\.state|\\w+\\.build");

    /** @param rom the SHA-1 of its latest build */
    private record Label(String address, String rom) {}

    private final Path games;
    private final String address;
    private final Program program;

    SourceFolder(Path games, String address, Program program) {
        this.games = games;
        this.address = address;
        this.program = program;
    }

    Path path() {
        return games.resolve(PREFIX + UUID.nameUUIDFromBytes(address.getBytes(UTF_8)));
    }

    /** A file of the source; or, until it has one of this name, the one that earlier releases kept for the build. */
    Path fileToRead(String name) {
        Path own = path().resolve(name);
        return Files.exists(own) ? own : games.resolve(program.sha1()).resolve(name);
    }

    /** Copies what is stored elsewhere for this source, and notes its build, by which it is found again if it moves. */
    void follow() {
        Path ofBuild = games.resolve(program.sha1());
        try {
            if (!Files.exists(path()) && Files.isDirectory(games)) {
                Optional<Path> earlier = newest(this::hasSameBuild);
                if (earlier.isEmpty() && !Files.exists(ofBuild)) {
                    earlier = newest(this::isOfOlderBuild);
                }
                if (earlier.isPresent()) {
                    copyMissing(earlier.get());
                }
            }
            if (Files.isDirectory(ofBuild)) {
                copyMissing(ofBuild);
            }
        } catch (IOException problem) {
            throw new UnusableException("read", games, problem);
        }
        if (Files.exists(path()) && !hasSameBuild(path())) {
            label();
        }
    }

    /** A state of a large memory holds only what differs from its build, so that must outlive the next edit. */
    void keepBuild() {
        create();
        SafeFiles.write(path().resolve(program.sha1() + ".build"), program.rom());
    }

    Optional<byte[]> build(String sha1) {
        Path file = path().resolve(sha1.replaceAll("\\W", "") + ".build");
        return Files.exists(file)
                ? Optional.of(SafeFiles.read(file, Platforms.largest().memorySize()))
                : Optional.empty();
    }

    /** Before anything is written there. */
    void create() {
        if (!Files.exists(path().resolve(LABEL))) {
            label();
        }
    }

    private void label() {
        new Document(path().resolve(LABEL))
                .update(content -> content, content -> StoredJson.put(content, new Label(address, program.sha1())));
    }

    private boolean hasSameBuild(Path folder) {
        return entry(folder.resolve(LABEL), "rom").equals(program.sha1());
    }

    /** Earlier releases left a source's slots under each build. They gave a ROM a resume point too, and a source never. */
    private boolean isOfOlderBuild(Path folder) {
        return !Files.exists(folder.resolve(LABEL))
                && !Files.exists(folder.resolve("resume.state"))
                && IntStream.rangeClosed(1, Saves.SLOTS)
                        .mapToObj(slot -> entry(folder.resolve("slot-" + slot + ".state"), "title"))
                        .anyMatch(title -> title.equals(program.name())
                                || title.equals(program.about().title()));
    }

    /** Empty if the file is missing or damaged. */
    private static String entry(Path file, String name) {
        try {
            return requireNonNullElse(
                    new Document(file, StateFormat.MAX_MEGABYTES).read(content -> Json.text(content.get(name))), "");
        } catch (DamagedException | UnusableException notOursToReport) {
            return "";
        }
    }

    private Optional<Path> newest(Predicate<Path> test) throws IOException {
        try (Stream<Path> folders = Files.list(games)) {
            return folders.filter(test)
                    .max(Comparator.comparingLong(folder -> folder.toFile().lastModified()));
        }
    }

    /** The originals stay, as the same bytes may also be played as a ROM, or by an earlier release. */
    private void copyMissing(Path from) throws IOException {
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.toList()) {
                Path copy = path().resolve(String.valueOf(file.getFileName()));
                if (DATA.matcher(String.valueOf(file.getFileName())).matches() && !Files.exists(copy)) {
                    SafeFiles.createFolder(path());
                    SafeFiles.write(copy, Files.readAllBytes(file));
                }
            }
        }
    }
}
