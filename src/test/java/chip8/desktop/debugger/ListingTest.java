package chip8.desktop.debugger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Memory;
import chip8.debug.Vocabulary;
import chip8.play.Boot;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListingTest {
    private final Setup source = build(": main\ni := Score\nv0 := 1\nloop again # : last\n: Score 7\n: last");

    @Test
    void spritesAreDataUntilTheProgramRunsThem() {
        Setup setup = SettingSources.of(ProgramFiles.parse("game.ch8", Programs.hex("A206 D002 1204 6081"), false))
                .resolve();
        Memory memory = memory(setup);
        MemoryListing listing = new MemoryListing(setup, new Vocabulary(setup), memory.size());
        assertThat(listing.line(listing.rowOf(0x202), memory).text()).isEqualTo("sprite v0 v0 2");
        assertThat(listing.line(listing.rowOf(0x206), memory).text()).isEqualTo("0x60  # .##.....  sprite-206");
        assertThat(listing.line(listing.rowOf(0x207), memory).text()).isEqualTo("0x81  # #......#");
        listing.noteCodeAt(0x206);
        assertThat(listing.line(listing.rowOf(0x207), memory).text()).startsWith("v0 := ");
    }

    @Test
    void onlyLinesWithOtherBytesAreMarked() {
        Memory changed = memory(build(": main\ni := Score\nv0 := 2\nloop again\n: Score 8"));
        Listing listing = listing(source);
        assertThat(IntStream.range(0, listing.size())
                        .filter(row -> listing.line(row, changed).changed()))
                .containsExactly(2, 4);
    }

    @Test
    void searchIgnoresCaseAndGoesRoundTheEnd() {
        assertThat(find("score", 2, 1)).isEqualTo(4);
        assertThat(find("score", 5, 1)).isEqualTo(1);
        assertThat(find("score", 0, -1)).isEqualTo(4);
        assertThat(find(".*", 0, 1)).isEqualTo(-1);
    }

    @Test
    void aLabelIsFoundEvenWithNoByteAfterIt() {
        assertThat(listing(source).rowOfLabel("last", 0x207)).isEqualTo(5);
        assertThat(CodeFinder.matching(Set.of("draw-ball", "ball", "main"), "BA"))
                .containsExactly("ball", "draw-ball");
    }

    private int find(String text, int from, int step) {
        return CodeFinder.find(listing(source), memory(source), CodeFinder.containing(text), from, step);
    }

    private static Setup build(String text) {
        return SettingSources.of(ProgramFiles.parse("game.8o", text.getBytes(UTF_8), true))
                .resolve();
    }

    private static Listing listing(Setup setup) {
        return new SourceListing(requireNonNull(setup.program().assembly()), new Vocabulary(setup));
    }

    private static Memory memory(Setup setup) {
        return Boot.REPEATABLE.state(setup).memory();
    }
}
