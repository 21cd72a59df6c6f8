package chip8.debug;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Interpreter;
import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.spec.Timing;
import chip8.host.Hosts;
import chip8.play.Timeline;
import chip8.rom.Program;
import chip8.rom.decide.SettingSources;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static Profile of(Timing timing, String program) {
        Platform vip = Platform.VIP;
        Cpu cpu = new Cpu(vip, vip.quirks(), vip.speed(), Hosts.of(vip, new byte[0])).with(timing);
        Timeline timeline = new Timeline(cpu, Programs.boot(cpu, program), Interpreter.INSTANCE);
        for (int frame = 0; frame < 4; frame++) {
            timeline.advance(0, Integer.MAX_VALUE);
        }
        return new Profile(timeline, Platform.PROGRAM_START);
    }

    @Test
    void countsInstructionsAgainstTheSpeed() {
        Profile profile = of(Timing.INSTRUCTIONS, "7001 D001 1200");
        assertThat(profile.budget()).isEqualTo(15);
        assertThat(profile.workByFrame()).containsExactly(2, 3, 3, 3);
    }

    @Test
    void theWaitOfASpriteIsNoWork() {
        Profile profile = of(Timing.VIP, "D000 1200");
        assertThat(profile.budget()).isEqualTo(1836);
        assertThat(profile.workByFrame()).containsExactly(26 + 80 + 136, 26 + 80 + 136, 26 + 80 + 136);
    }

    @Test
    void aLongInstructionFillsTheFramesThatItReaches() {
        assertThat(of(Timing.VIP, "00E0 1200").workByFrame()).containsExactly(1836, 1836, 1836, 1836);
    }

    @Test
    void machineCodeIsWork() {
        assertThat(of(Timing.VIP, "0202 3002").workByFrame()).containsExactly(1836, 1836, 1836, 1836);
    }

    @Test
    void pollingTheTimerIsNoWork() {
        assertThat(of(Timing.VIP, "60FF F015 F007 3000 1204").workByFrame().subList(1, 4))
                .allMatch(cycles -> cycles < 320);
    }

    @Test
    void waitingForTheTimerIsNoRoutinesWork() {
        // In each frame main sets the timer and waits for it, and a routine runs 30 instructions.
        Cpu cpu = new Cpu(Platform.CHIP8).with(Speed.perFrame(300));
        String program = "6101 F115 220E F107 3100 1206 1200" + "7001".repeat(29) + "00EE";
        Timeline timeline = new Timeline(cpu, Programs.boot(cpu, program), Interpreter.INSTANCE);
        for (int frame = 0; frame < 10; frame++) {
            timeline.advance(0, Integer.MAX_VALUE);
        }
        Profile profile = new Profile(timeline, Platform.PROGRAM_START);
        List<Profile.Routine> routines =
                profile.routines(new Vocabulary(SettingSources.of(new Program("game.ch8", Programs.hex(program)))
                        .resolve()));
        assertThat(routines.get(0))
                .extracting(Profile.Routine::address, Profile.Routine::work)
                .containsExactly(0x20E, 300);
        assertThat(profile.total())
                .isEqualTo(profile.workByFrame().stream()
                        .mapToInt(Integer::intValue)
                        .sum())
                .isLessThan(400);
    }
}
