package chip8.session;

import chip8.io.FileNames;
import chip8.io.UnusableException;
import chip8.octo.AssemblyException;
import chip8.rom.format.ProgramNames;
import chip8.session.game.Location;
import chip8.store.ReplayFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the game of a replay that was opened by itself. */
final class ReplayedGame {
    private ReplayedGame() {}

    /** Among its namesakes in the same folder, the recent files and the included games. */
    static Location of(Path replay, List<String> recent) {
        String sha1 = ReplayFile.sha1In(replay);
        String name = FileNames.withoutExtension(String.valueOf(replay.getFileName()));
        Stream<Location> beside = ProgramNames.EXTENSIONS.stream()
                .map(extension -> replay.resolveSibling(name + "." + extension))
                .filter(Files::isRegularFile)
                .map(Location::of);
        return Stream.of(beside, recent.stream().map(Location::at), Location.BUNDLED.stream())
                .flatMap(locations -> locations)
                .filter(location -> holds(location, sha1))
                .findFirst()
                .orElseThrow(() -> new UnusableException(
                        replay.getFileName() + " is a replay; open its game first, and then the replay"));
    }

    private static boolean holds(Location location, String sha1) {
        try {
            return location.load().holdsRom(sha1);
        } catch (UnusableException | AssemblyException goneOrBroken) {
            return false;
        }
    }
}
