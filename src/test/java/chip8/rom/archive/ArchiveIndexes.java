package chip8.rom.archive;

import java.util.List;

/** Reads the archive's programs.json without installing anything. */
public final class ArchiveIndexes {
    private ArchiveIndexes() {}

    public static List<byte[]> optionsFiles(byte[] index) {
        return ArchiveGame.listedIn("archive", index).stream()
                .map(ArchiveGame::options)
                .toList();
    }
}
