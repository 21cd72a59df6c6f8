package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output destroys what a user has. */
class OutputsTest extends Shell {
    private static final String DATABASE = "[{\"title\":\"A\",\"roms\":{\"00\":{}}}]";

    @ParameterizedTest
    @ValueSource(strings = {"--dump", "--trace", "--wav", "--screenshot"})
    void noOutputOverwritesTheFirmwareOrADatabase(String flag) throws IOException {
        Path rom = rom("1200");
        Path firmware = text("vip.bin", "f".repeat(512));
        Path named = text("db/database/programs.json", DATABASE);
        Path installed = text("home/database/programs.json", DATABASE);
        assertRefused(chip8(rom, "--headless --firmware", firmware, flag, firmware), 2, "would overwrite");
        assertRefused(chip8(rom, "--headless --database", folder.resolve("db"), flag, named), 2, "would overwrite");
        assertRefused(chip8(rom, "--headless", flag, installed), 2, "would overwrite");
        assertThat(firmware).hasSize(512);
        assertThat(named).hasContent(DATABASE);
        assertThat(installed).hasContent(DATABASE);
    }

    @Test
    void aWindowKeepsTheFirmwareOfTheSettings() throws IOException {
        Path firmware = text("vip.bin", "mine");
        JsonObject settings = new JsonObject();
        settings.addProperty("version", 1);
        settings.addProperty("vipFirmware", firmware.toString());
        text("home/settings.json", settings.toString());
        assertRefused(chip8(folder.resolve("missing.ch8"), "--dump", firmware), 2, "would overwrite");
        assertThat(firmware).hasContent("mine");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege")
    void linksAreSeenThrough() throws IOException {
        Path rom = rom("1200");
        Path save = text("home/games/abc/flags.json", "mine");
        Path hard = Files.createLink(folder.resolve("hard"), save);
        Path soft = Files.createSymbolicLink(folder.resolve("soft"), save.getParent());
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), folder.resolve("new"));
        assertRefused(chip8("disasm", rom, "-o", hard), 2, "would overwrite");
        assertRefused(chip8("asm", source(": main ;"), "-o", soft.resolve("new.json")), 2, "would overwrite");
        assertRefused(chip8(rom, "--headless --dump", dangling, "--wav", folder.resolve("new")), 2, "would overwrite");
        assertThat(save).hasContent("mine");
    }

    @Test
    void aReadOnlyFileIsKeptAndSoAreTheOtherOutputs() throws IOException {
        Path locked = text("locked", "mine");
        Path old = text("old.json", "old");
        assertThat(locked.toFile().setReadOnly()).isTrue();
        assertRefused(chip8("asm", source(": main ;"), "-o", locked), 2, "read-only");
        assertRefused(chip8(rom("1200"), "--headless --dump", old, "--wav", locked), 2, "read-only");
        assertThat(locked).hasContent("mine");
        assertThat(old).hasContent("old");
    }

    @Test
    void aRunThatCannotStartOpensNothing() throws IOException {
        Path old = text("old.json", "old");
        Path wav = folder.resolve("new.wav");
        assertRefused(chip8(rom("1200"), "--database", folder.resolve("none"), "--dump", old, "--wav", wav), 2, "none");
        assertThat(old).hasContent("old");
        assertThat(wav).doesNotExist();
    }

    @Test
    void aWriteClearsAwayWhatAKillLeft() throws IOException {
        Path left = Files.setLastModifiedTime(text(".chip8-12ab.tmp", ""), FileTime.fromMillis(0));
        Path theirs = Files.setLastModifiedTime(text(".chip8-notes.tmp", ""), FileTime.fromMillis(0));
        Path inProgress = text(".chip8-34cd.tmp", "");
        assertThat(chip8("asm", source(": main ;")).status()).isZero();
        assertThat(left).doesNotExist();
        assertThat(theirs).exists();
        assertThat(inProgress).exists();
    }
}
