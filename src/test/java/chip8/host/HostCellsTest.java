package chip8.host;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Interpreter;
import chip8.core.Platform;
import chip8.core.Scheduler;
import chip8.core.State;
import chip8.core.text.Hex;
import chip8.host.computer.Computer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Saved states of format 1 hold the host's registers and devices as 34 cells, whose order may never change. */
class HostCellsTest {
    /** Latches key 9, switches the display off, sets T, Q, DF and D, and idles. It is the second routine to be called. */
    private static final String VIP_PROGRAM = "A345 0208 0209 0000 D4 E3 6209 6100 79 E6 7B F8AD FE 00";

    /** Writes to port A and to the speaker, sets A, B, X and C, masks interrupts and waits. */
    private static final String DREAM_PROGRAM = "6000 0204 8605 B78010 C641 F78012 CE1234 0D 0F 3E";

    private static Computer computer(Platform platform) {
        return requireNonNull(Hosts.of(platform, new byte[0]));
    }

    /** Stops within the first frame, whose end would change some cells. */
    private static State afterSteps(Platform platform, String program, int steps) {
        Cpu cpu = new Cpu(platform, platform.quirks(), platform.speed(), computer(platform));
        Draft draft = new Draft(cpu, Programs.boot(cpu, program));
        new Scheduler(draft, Interpreter.INSTANCE).advance(0, steps);
        return draft.freeze();
    }

    private static String cells(State state) {
        return Arrays.stream(state.host().toArray())
                .mapToObj(cell -> Hex.digits(cell, 1))
                .collect(Collectors.joining(" "));
    }

    private static String registers(Platform platform, State state) {
        return computer(platform).registers().stream()
                .map(register ->
                        "%s=%X/%X".formatted(register.name(), state.host().get(register.cell()), register.max()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theVipKeepsItsOrder() {
        State state = afterSteps(Platform.VIP, VIP_PROGRAM, 13);
        String cpu = "0 8146 ECE 215 42 206 EF3 EF4 0 0 345 F00 0 0 0 0 5A 1 3 6 33 1 1 1";
        String callerAndSound = "204 1";
        String devices = "9 1 204 0 0 0 0 0";
        assertThat(cells(state)).isEqualTo(String.join(" ", cpu, callerAndSound, devices));
        assertThat(registers(Platform.VIP, state))
                .startsWith("R0=0/FFFF R1=8146/FFFF ")
                .endsWith(" RF=0/FFFF D=5A/FF DF=1/1 P=3/F X=6/F T=33/FF IE=1/1 Q=1/1");
    }

    @Test
    void theDreamKeepsItsOrder() {
        State state = afterSteps(Platform.DREAM_6800, DREAM_PROGRAM, 10);
        String cpu = "5 41 1234 76 214 D1 1" + " 0".repeat(17);
        String callerAndSound = "202 1";
        String devices = "5 F 6 41 7F 3F 0 0";
        assertThat(cells(state)).isEqualTo(String.join(" ", cpu, callerAndSound, devices));
        assertThat(registers(Platform.DREAM_6800, state))
                .isEqualTo("A=5/FF B=41/FF X=1234/FFFF SP=76/FFFF PC=214/FFFF CC=D1/FF");
    }
}
