package chip8.session.input;

import chip8.analysis.Trial;
import chip8.core.Cpu;
import chip8.core.State;
import chip8.play.EngineChoice;
import chip8.play.Press;
import chip8.rom.Choices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A scripted press of a key of the computer's keyboard, or of a gamepad's button, by the name that settings give it. */
public record Keystroke(String control, long first, long hold) {
    /**
     * Some presses of CHIP-8 keys, and those that keystrokes add to them. What a keystroke presses depends on the moment, as it does
     * in the window, so this plays the game up to the last one.
     */
    public static List<Press> addTo(List<Press> given, List<Keystroke> strokes, KeyMap keyMap, Cpu cpu, State first) {
        List<Press> presses = new ArrayList<>(given);
        Trial trial = new Trial(cpu, first, EngineChoice.AUTO.create());
        State now = first;
        for (Keystroke stroke : strokes.stream()
                .sorted(Comparator.comparingLong(Keystroke::first))
                .toList()) {
            long from = now.clock().frame();
            now = trial.run(
                            now,
                            Trial.Limit.ofFrames(stroke.first - from),
                            frame -> Press.keysAt(presses, from + frame))
                    .state();
            int key = keyMap.keyAt(now, stroke.control, stroke.control);
            if (key != Choices.UNBOUND) {
                presses.add(new Press(key, stroke.first, stroke.hold));
            }
        }
        return presses;
    }
}
