package chip8.host.sm83;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.text.Hex;
import chip8.host.cpu.Opcode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Sm83Test {
    private static final int VBLANK = 1;
    private static final int TIMER = 4;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00       | read 0101
            C5       | idle, write CFFF, write CFFE, read 0101
            CD 34 12 | read 0101, read 0102, idle, write CFFF, write CFFE, read 1234
            C0       | idle, read D000, read D001, idle, read 0000
            C8       | idle, read 0101
            18 FE    | read 0101, idle, read 0100
            08 FF FF | read 0101, read 0102, write FFFF, write 0000, read 0103
            36 07    | read 0101, write 0000, read 0102
            CB C6    | read 0101, read 0000, write 0000, read 0102
            CB 46    | read 0101, read 0000, read 0102
            E8 01    | read 0101, idle, idle, read 0102
            F0 80    | read 0101, read FF80, read 0102
            """)
    void theBusSeesEachCycleAndTheLastFetchesTheNextOpcode(String code, String cycles) {
        assertThat(String.join(", ", new TestMachine(code).step(1).cycles)).isEqualTo(cycles);
    }

    @Test
    void everyOpcodeTakesTheCyclesAndChangesTheFlagsThatTheManualSays() {
        assertThat(Sm83.instructions().all()).hasSize(244).allSatisfy(row -> assertAsDescribed("", row));
        assertThat(Sm83.prefixedInstructions().all()).hasSize(256).allSatisfy(row -> assertAsDescribed("CB", row));
    }

    private static void assertAsDescribed(String prefix, Opcode<?> row) {
        String stated =
                row.description().flags().isEmpty() ? "----" : row.description().flags();
        List<Integer> cycles = new ArrayList<>();
        for (int before : new int[] {0x00, 0xF0}) {
            TestMachine machine = new TestMachine(prefix + Hex.digits(row.code(), 2));
            machine.registers.flags.assign(before);
            cycles.add(machine.step(1).cycles.size());
            for (int flag = 0; flag < 4; flag++) {
                int after = machine.registers.flags.bits() >> (7 - flag) & 1;
                String truths = after + "ZNHC".substring(flag, flag + 1) + (after == before >> 7 ? "-" : "");
                assertThat(truths).contains(stated.substring(flag, flag + 1));
            }
        }
        assertThat(Collections.max(cycles)).isEqualTo(row.cycles());
        if (Collections.min(cycles) < row.cycles()) {
            assertThat(row.description().meaning()).contains("takes " + Collections.min(cycles) + " cycles");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"D3", "DB", "DD", "E3", "E4", "EB", "EC", "ED", "F4", "FC", "FD"})
    void anUnusedOpcodeLocksTheCpuEvenAgainstInterrupts(String code) {
        TestMachine machine = new TestMachine(code).step(1);
        machine.registers.interruptsEnabled = true;
        machine.request(VBLANK).step(2);
        assertThat(machine.cpu.mode()).isEqualTo(Sm83.Mode.LOCKED);
        assertThat(machine.cpu.instructionAddress()).isEqualTo(0x100);
    }

    @Test
    void theLowestInterruptIsEnteredInFiveCyclesAndOneInstructionAfterEi() {
        TestMachine machine = new TestMachine("FB 04 04").request(TIMER | 8).step(2);
        machine.cycles.clear();
        machine.step(1);
        assertThat(machine.cycles).containsExactly("idle", "idle", "write CFFF", "write CFFE", "read 0050");
        assertThat(machine.registers.b).isEqualTo(1);
        assertThat(machine.topOfStack()).isEqualTo(0x102);
        assertThat(machine.memory[TestMachine.IF]).isEqualTo(8);
        assertThat(machine.registers.interruptsEnabled).isFalse();
    }

    @Test
    void diRightAfterEiLetsNoInterruptIn() {
        assertThat(new TestMachine("FB F3 00 00").request(VBLANK).step(4).cpu.instructionAddress())
                .isEqualTo(0x104);
    }

    @Test
    void retiEnablesInterruptsAtOnce() {
        assertThat(new TestMachine("D9").request(VBLANK).step(2).cpu.instructionAddress())
                .isEqualTo(0x40);
    }

    @Test
    void aPushThatClearsIeCancelsTheInterrupt() {
        TestMachine machine = new TestMachine("00").request(TIMER);
        machine.registers.sp = 0;
        machine.registers.interruptsEnabled = true;
        assertThat(machine.step(1).cpu.instructionAddress()).isZero();
        assertThat(machine.memory[TestMachine.IF]).isEqualTo(TIMER);
    }

    @Test
    void haltWaitsAndGoesOnWithoutServingAMaskedInterrupt() {
        TestMachine machine = new TestMachine("76 04").step(10);
        assertThat(machine.registers.b).isZero();
        machine.request(TIMER).step(1);
        assertThat(machine.registers.b).isEqualTo(1);
        assertThat(machine.cpu.instructionAddress()).isEqualTo(0x102);
    }

    @Test
    void anInterruptReturnsToTheInstructionAfterHalt() {
        assertThat(new TestMachine("FB 76 04").step(5).request(VBLANK).step(1).topOfStack())
                .isEqualTo(0x102);
    }

    @Test
    void theHaltBugReadsTheNextByteTwice() {
        TestMachine machine = new TestMachine("76 3E 14").request(TIMER).step(3);
        assertThat(machine.registers.a).isEqualTo(0x3E);
        assertThat(machine.registers.d).isEqualTo(1);
    }

    @Test
    void afterEiTheHaltBugReturnsToTheHalt() {
        assertThat(new TestMachine("FB 76 04").request(VBLANK).step(3).topOfStack())
                .isEqualTo(0x101);
    }

    @Test
    void stopWaitsForAButton() {
        TestMachine machine = new TestMachine("10 04").request(TIMER).step(5);
        assertThat(machine.registers.b).isZero();
        machine.cpu.endStop();
        assertThat(machine.step(1).registers.b).isEqualTo(1);
    }
}
