package chip8.debug;

import chip8.analysis.Access;
import chip8.core.MachineView;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.text.Hex;
import chip8.play.FaultReport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The differences between two states, in words. */
public final class Changes {
    private static final int MAX_BYTES_SHOWN = 16;

    private Changes() {}

    /** What the next step would change. */
    public static List<String> ofNextStep(Debugger debugger) {
        State before = debugger.now();
        State after = debugger.timeline().cpu().step(before);
        List<String> lines = new ArrayList<>();
        for (int register = 0; register < 16; register++) {
            String alias = debugger.vocabulary().alias(register, before.pc());
            add(
                    lines,
                    "v" + Hex.digits(register, 1) + (alias.isEmpty() ? "" : " (" + alias + ")"),
                    before.v().get(register),
                    after.v().get(register));
        }
        add(lines, "i", before.i(), after.i());
        add(lines, "dt", before.delayTimer(), after.delayTimer());
        add(lines, "st", before.soundTimer(), after.soundTimer());
        MachineView machine = debugger.reader().machine();
        Access written = Access.writing(machine, machine.fetch());
        IntStream.range(written.start(), written.start() + written.length())
                .filter(address ->
                        before.memory().get(address) != after.memory().get(address))
                .limit(MAX_BYTES_SHOWN)
                .forEach(address -> add(
                        lines,
                        "[" + Hex.address(address) + "]",
                        before.memory().get(address),
                        after.memory().get(address)));
        if (!before.screen().equals(after.screen())) {
            lines.add("the screen: " + before.screen().litPixels() + " → "
                    + after.screen().litPixels() + " lit pixels");
        }
        if (after.status() instanceof Status.Fault fault) {
            lines.add(FaultReport.of(debugger.timeline().cpu().platform(), after.pc(), fault)
                    .what());
        } else {
            lines.add("pc → " + debugger.vocabulary().place(after.pc()));
        }
        return lines;
    }

    private static void add(List<String> lines, String name, int before, int after) {
        if (before != after) {
            lines.add(name + ": " + Hex.octet(before) + " → " + Hex.octet(after));
        }
    }
}
