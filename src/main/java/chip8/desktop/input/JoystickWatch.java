package chip8.desktop.input;

import chip8.io.Printable;
import chip8.io.UnusableException;
import chip8.session.app.Notices;
import java.util.List;

/** Reads the user's mappings whenever a joystick is plugged in, and says so if it still has none. */
final class JoystickWatch {
    private final Joysticks joysticks;
    private final MappingsFile file;
    private final Notices notices;
    private List<Integer> known = List.of();

    JoystickWatch(Joysticks joysticks, MappingsFile file, Notices notices) {
        this.joysticks = joysticks;
        this.file = file;
        this.notices = notices;
    }

    void poll() {
        List<Integer> present = joysticks.present();
        List<Integer> added =
                present.stream().filter(joystick -> !known.contains(joystick)).toList();
        known = present;
        if (!added.isEmpty()) {
            notices.attempt(() -> joysticks.addMappings(file.read()));
            added.forEach(joystick -> joysticks.nameIfUnmapped(joystick).ifPresent(this::reportUnmapped));
        }
    }

    private void reportUnmapped(String name) {
        notices.report(new UnusableException("the gamepad '" + Printable.line(name)
                + "' has no mapping, so it does nothing; put SDL's line for it in " + file.path()
                + ", and plug it in again"));
    }
}
