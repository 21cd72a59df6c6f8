package chip8.rom.detect;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Platform;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.decide.Decider;
import org.junit.jupiter.api.Test;

class StartEvidenceTest {
    private static final String KILOBYTE_OF_DATA = "FFFF".repeat(512);

    private static Setup decide(String words, Choices flags) {
        Program program = new Program("game.ch8", Programs.hex(words));
        return Decider.decide(program, ReasonedChoices.of(flags, "a flag"), ReasonedChoices.NONE, Database.NONE);
    }

    @Test
    void jumpsThatFitOnlyAt0x600SetTheStart() {
        assertThat(decide("6005 1604 1604", Choices.NONE).start()).isEqualTo(0x600);
        assertThat(decide("2604 1602 00EE" + KILOBYTE_OF_DATA, Choices.NONE).start())
                .isEqualTo(0x600);
    }

    @Test
    void thePlatformIsDetectedFromThere() {
        assertThat(decide("1604 0000 00FF 1606", Choices.NONE).platform()).isEqualTo(Platform.SCHIP);
    }

    @Test
    void aProgramThatJumpsOverItsDataStaysAt0x200() {
        assertThat(decide("1602" + KILOBYTE_OF_DATA + "6005 1604", Choices.NONE).start())
                .isEqualTo(0x200);
    }

    @Test
    void aChosenPlatformKeepsTheDetectedStartAndAChosenStartWins() {
        assertThat(decide("6005 1602", Choices.NONE.withPlatform(Platform.VIP)).start())
                .isEqualTo(0x600);
        assertThat(decide("6005 1602", Choices.NONE.withStart(0x200)).start()).isEqualTo(0x200);
    }
}
