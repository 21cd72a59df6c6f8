package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Follows "From a game to a project" in homebrew.md, with the files, commands and outputs that it shows. */
class TutorialTest extends Shell {
    private List<String> blocks;
    private Path game;

    @BeforeEach
    void saveTheFiles() throws IOException {
        String page = Files.readString(Path.of("docs/homebrew.md")).replace("\r", "");
        String section = page.split("## From a game to a project", 2)[1].split("\n## ", 2)[0];
        blocks = Pattern.compile("(?s)```\\w*\n(.*?) *```")
                .matcher(section)
                .results()
                .map(block -> block.group(1).replaceAll("(?m)^ {3}", ""))
                .toList();
        game = Files.copy(Path.of("docs/catch.8o"), folder.resolve("catch.8o"));
        Files.writeString(folder.resolve("catch.options.json"), blocks.get(0));
        Files.writeString(Files.createDirectory(folder.resolve("tests")).resolve("score.test"), blocks.get(1));
    }

    private String inFolder(String output) {
        return output.replace(folder + File.separator, "").replace('\\', '/');
    }

    @Test
    void theTestPassesAndThenFindsTheBug() throws IOException {
        assertThat(inFolder(chip8("test", game).out())).isEqualTo(blocks.get(2));
        Files.writeString(game, Files.readString(game).replace("score += va", "score += 1"));
        Result result = chip8("test", game);
        assertThat(inFolder(result.err())).isEqualTo(blocks.get(3));
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void theOptionsGoIntoTheExport() {
        assertThat(chip8("info", game).out()).contains("Catch the Drop", "Ann Lee");
        for (String line : blocks.get(4).lines().toList()) {
            String flags = line.replaceFirst(" *#.*", "").replace("chip8 export catch.8o ", "");
            assertThat(chip8("export", game, flags).status()).as(line).isZero();
        }
        assertThat(folder.resolve("catch.gb")).isNotEmptyFile();
        Path alone = folder.resolve("shared.gif");
        assertThat(folder.resolve("catch.gif").toFile().renameTo(alone.toFile()))
                .isTrue();
        assertThat(chip8("info", alone).out()).contains("30 instructions a frame");
    }
}
