package chip8.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialTest {
    private static final Cpu CPU = new Cpu(Platform.SCHIP);
    private static final Trial.Limit LONG = new Trial.Limit(100, 100_000);

    private static State boot(String hex) {
        return CPU.boot(Programs.hex(hex), 0x200, 1);
    }

    @ParameterizedTest
    @CsvSource({"00FD, EXITED, 1", "00EE, FAULT, 1", "6001 1202, PARKED, 1", "7001 1200, LIMIT, 100", "F00A, LIMIT, 100"
    })
    void saysWhyAndWhereItStopped(String program, Trial.Stop stop, long frame) {
        Trial.Outcome outcome = Trial.run(CPU, boot(program), LONG, Trial.Keys.NONE);
        assertThat(outcome.stop()).isEqualTo(stop);
        assertThat(outcome.state().clock().frame()).isEqualTo(frame);
    }

    @Test
    void bothLimitsCountFromTheFirstStateAndTheRunIsThatOfTheCpu() {
        State first = CPU.frame(boot("7001 E19E 1200 7201 1200"), 0);
        assertThat(Trial.run(CPU, first, Trial.Limit.ofFrames(2), frame -> frame)
                        .state())
                .isEqualTo(CPU.frame(CPU.frame(first, 0), 1));
        assertThat(Trial.run(CPU, first, Trial.Limit.ofTicks(47), Trial.Keys.NONE)
                        .state()
                        .clock()
                        .ticks())
                .isEqualTo(30 + 47);
    }

    @Test
    void aWatcherCanAnswerAWaitAndStopBeforeAnInstruction() {
        Trial.CloseWatcher watcher = new Trial.CloseWatcher() {
            @Override
            public void before(Trial trial, int word) {
                if (word == 0x6399) {
                    trial.stop();
                }
            }

            @Override
            public void after(Trial trial, int address, int word) {
                trial.answer(7);
            }
        };
        Trial.Outcome outcome = Trial.run(CPU, boot("F30A 6399 1200"), LONG, Trial.Keys.NONE, watcher);
        assertThat(outcome.stop()).isEqualTo(Trial.Stop.ASKED);
        assertThat(outcome.state().v().get(3)).isEqualTo(7);
        assertThat(outcome.state().pc()).isEqualTo(0x202);
    }
}
