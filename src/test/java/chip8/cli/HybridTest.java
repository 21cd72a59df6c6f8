package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Platform;
import chip8.core.State;
import chip8.core.Status;
import chip8.play.Boot;
import chip8.play.Timeline;
import chip8.rom.Choices;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import chip8.store.Home;
import chip8.store.SavedState;
import chip8.store.Saves;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HybridTest extends Shell {
    private Path rom(String chip8, String routine) throws IOException {
        return rom(chip8 + "00".repeat(0x20 - Programs.hex(chip8).length) + routine);
    }

    /** Each routine stands at 0x220. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vip       | an inline argument goes to VX    | 6300 0220 2A00 1206      | 45 56 15 D4                         | "v":[0,0,0,42,
            vip       | I and the delay timer            | A123 0220 1204           | 1A F840 B8 D4                       | "i":292
            vip       | a pixel                          | 0220 1202                | 9B BF F800 AF F8A0 5F D4            | "screen":["1010
            vip       | a return from the CHIP-8 routine | 2204 1202 0220 1206      | 42 B5 42 A5 D4                      | "pc":514
            vip       | the keypad                       | 6007 0220 6101 1206      | E6 62 3E22 D4                       | "v":[7,1,
            dream6800 | variables                        | 6005 0220 1204           | 9630 48 9731 39                     | "v":[5,10,
            dream6800 | X is the address                 | 0220 1202                | DF26 39                             | "i":544
            dream6800 | a pixel                          | 0220 1202                | 86A0 B70100 39                      | "screen":["1010
            dream6800 | the stack                        | 2204 1202 0220 1206      | DE5E DF30 39                        | "v":[2,2,
            dream6800 | the keypad's matrix              | 0220 1202                | 5F F78011 C6F0 F78010 C604 F78011 86D0 B78010 B68010 81DF 27F9 9730 39 | "v":[215,
            dream6800 | an interrupt routine of its own  | 0220 1202                | CE0227 DF00 20FE 7C0030 B68012 3B   | "v":[19,
            dream6800 | WAI                              | 0220 1202                | 3E 7C0030 20FA                      | "v":[19,
            """)
    void aRoutineSeesAndChangesTheMachine(String platform, String what, String chip8, String routine, String expected)
            throws IOException {
        assertThat(chip8(rom(chip8, routine), "--headless --frames 20 --press 7@10+5 --dump - --platform", platform)
                        .out())
                .as(what)
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource({"F8FF AF 2F 8F 3A23 D4, vip", "7C0030 39, dream6800"})
    void detectionGoesByTheMachineCode(String routine, String platform) throws IOException {
        assertThat(chip8("info --json", rom("0220 1202", routine))
                        .json()
                        .get("platform")
                        .getAsString())
                .isEqualTo(platform);
    }

    @Test
    void aRoutineThatWaitsForAKeyIsNotEndedByAnother() throws IOException {
        Path rom = rom("6007 0220 6101 1206", "E6 62 3E22 D4");
        assertThat(chip8(rom, "--headless --frames 20 --press 6@10+5 --dump - --platform vip")
                        .out())
                .contains("\"v\":[7,0,");
    }

    @Test
    void aRoutineTakesAsLongAsOnTheRealMachine() throws IOException {
        // 0x4000 rounds of 8 cycles, at 11,776 a frame, end in the twelfth frame.
        Path rom = rom("0220 6001 1204", "CE4000 09 26FD 39");
        assertThat(chip8(rom, "--headless --dump - --frames 11").out()).contains("\"v\":[0,");
        assertThat(chip8(rom, "--headless --dump - --frames 12").out()).contains("\"v\":[1,");
    }

    @ParameterizedTest
    @CsvSource({"vip, 7B 3020", "dream6800, 8641 B78012 20FE"})
    void machineCodeCanSound(String platform, String routine) throws IOException {
        Setup setup = SettingSources.of(ProgramFiles.load(rom("0220", routine)))
                .withFlags(ReasonedChoices.of(Choices.NONE.withPlatform(Platform.named(platform)), ""))
                .resolve();
        assertThat(Programs.run(Boot.REPEATABLE.cpu(setup), Boot.REPEATABLE.state(setup), 3)
                        .sound()
                        .audible())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"vip, 1B 5C 9B BC 0C 3020", "dream6800, 7C0100 7C0026 7A0030 20F5"})
    void aStateInTheMiddleOfARoutineIsAWholeOne(String platform, String routine) throws IOException {
        Setup setup = SettingSources.of(ProgramFiles.load(rom("6009 F015 0220", routine)))
                .withFlags(ReasonedChoices.of(Choices.NONE.withPlatform(Platform.named(platform)), ""))
                .resolve();
        Timeline stepped = Boot.REPEATABLE.timeline(setup, Boot.REPEATABLE.state(setup));
        while (stepped.now().clock().frame() < 2) {
            stepped.advance(0, 1);
        }
        State whole = Programs.run(stepped.cpu(), Boot.REPEATABLE.state(setup), 2);
        assertThat(stepped.now()).isEqualTo(whole);
        stepped.seek(100);
        assertThat(stepped.now().status()).isEqualTo(new Status.InRoutine());
        Saves saves = new Home(folder).saves(setup.program());
        saves.save(1, SavedState.of(setup, "", stepped.now()));
        assertThat(Programs.run(stepped.cpu(), saves.state(1).state(), 2)).isEqualTo(whole);
    }

    @Test
    void aCallIntoFirmwareNeedsItsImage() throws IOException {
        Path rom = rom("0220 1202", "BDC400 B7C000 B6C000 9731 39");
        assertRefused(chip8(rom, "--headless"), 1, "CHIPOS (1024 bytes)");
        assertRefused(chip8(rom("0100"), "--headless --platform vip"), 1, "interpreter (512 bytes)");
        rom = rom("0220 1202", "BDC400 B7C000 B6C000 9731 39");
        assertRefused(chip8(rom, "--headless --firmware", file("short.bin", new byte[5])), 2, "1024 bytes");
        Path image = file("image.bin", Arrays.copyOf(Programs.hex("7C0030 39"), 1024));
        assertThat(chip8(rom, "--headless --dump - --firmware", image).out())
                .as("mirrored, and read-only")
                .contains("\"v\":[1,124,");
    }

    @Test
    void otherFirmwareGetsTheFrameInterruptThroughItsVector() throws IOException {
        Path image =
                file("image.bin", Programs.hex("7C0030 B68012 3B" + "00".repeat(0x3F8 - 7) + "C000 0000 0000 0000"));
        assertThat(chip8(rom("0220", "20FE"), "--headless --platform dream6800 --frames 9 --dump - --firmware", image)
                        .out())
                .contains("\"v\":[8,");
    }

    @Test
    void anIllegalOpcodeIsAFaultAtTheCall() throws IOException {
        assertRefused(
                chip8(rom("6000 0220", "68"), "--headless --platform vip"), 1, "0x0202: its machine code runs into 68");
    }

    @ParameterizedTest
    @CsvSource({"01FE C000 FFFF 0042 6007 1204", "0080 0081 FF 8607 9730 20FE"})
    void aD68FileSaysWhereItLoadsAndStarts(String bytes) throws IOException {
        assertThat(chip8(file("game.d68", Programs.hex(bytes)), "--headless --dump -")
                        .out())
                .contains("\"v\":[7,");
    }

    @Test
    void theDebuggerStepsIntoARoutineAndBack() throws IOException {
        Result result = typing(
                "step 4\nprint $A\nwho v1\nback 2\nprint $A\nset $A 9\nfinish\nprint v1\nprint pc\n",
                "debug --headless",
                rom("0220 1202", "8605 4C 9731 39"));
        assertThat(result.out())
                .containsSubsequence(
                        "0x0225  RTS  (6800)",
                        "$A = 0x06",
                        "\n0x0223  STAA $31",
                        "0x0222  INCA",
                        "$A = 0x05",
                        "v1 = 0x0A",
                        "pc = 0x202");
    }
}
