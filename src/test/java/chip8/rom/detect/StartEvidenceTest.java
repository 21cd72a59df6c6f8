package chip8.rom.detect;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Platform;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import java.util.List;
import org.junit.jupiter.api.Test;

class StartEvidenceTest {
    private static final String KILOBYTE_OF_DATA = "FFFF".repeat(512);

    private static Setup decide(String words, Choices flags) {
        Program program = new Program("game.ch8", Programs.hex(words));
        return SettingSources.of(program)
                .withFlags(ReasonedChoices.of(flags, "a flag"))
                .resolve();
    }

    @Test
    void jumpsThatFitOnlyAt0x600SetTheStart() {
        assertThat(decide("6005 1604 1604", Choices.NONE).start()).isEqualTo(0x600);
        assertThat(decide("2604 1602 00EE" + KILOBYTE_OF_DATA, Choices.NONE).start())
                .isEqualTo(0x600);
    }

    @Test
    void aProgramMadeFor0x600IsForTheEti660WhateverItsWordsMeanElsewhere() {
        for (String words : List.of("6005", "00FF", "00FC", "F000", "F300", "00F8")) {
            assertThat(decide("1604 0000" + words + "1606", Choices.NONE).platform())
                    .as(words)
                    .isEqualTo(Platform.ETI_660);
        }
    }

    @Test
    void aProgramThatAnEti660CannotRunKeepsItsPlatform() {
        assertThat(decide("1604 0000 00FF F030 1608", Choices.NONE).platform()).isEqualTo(Platform.SCHIP);
        assertThat(decide("1604 0000 00FF D010 1608", Choices.NONE).platform()).isEqualTo(Platform.SCHIP);
        assertThat(decide("1604 0000 F201 1606", Choices.NONE).platform()).isEqualTo(Platform.XOCHIP);
    }

    @Test
    void aProgramFor0x200IsNotForTheEti660ThoughItsDataLooksLikeAPitch() {
        assertThat(decide("0206 F300 1204 D4", Choices.NONE).platform()).isEqualTo(Platform.VIP);
    }

    @Test
    void aFileThatStartsAt0x600IsForTheEti660() {
        ReasonedChoices own = ReasonedChoices.of(Choices.NONE.withStart(0x600), "the file");
        assertThat(SettingSources.of(new Program("game", Programs.hex("6005"), own))
                        .resolve()
                        .platform())
                .isEqualTo(Platform.ETI_660);
    }

    @Test
    void aChosenStartChangesThePlatformOnlyIfNoOtherWouldRunTheProgram() {
        Choices moved = Choices.NONE.withStart(0x600);
        assertThat(decide("6005 1602", moved).platform()).isEqualTo(Platform.CHIP8);
        assertThat(decide("F300 1602", moved).platform()).isEqualTo(Platform.ETI_660);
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
