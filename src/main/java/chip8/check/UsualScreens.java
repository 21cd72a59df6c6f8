package chip8.check;

import chip8.core.Cpu;
import chip8.core.MachineView;
import chip8.core.Screen;
import chip8.core.State;
import chip8.debug.Replay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The screen after each frame of the run that trials are compared with. Those that find no room are played again. */
final class UsualScreens {
    static final long MAX_BYTES = 16L << 20;

    private static final int BYTES_IN_ENTRY = 8;
    private static final int BYTES_IN_SCREEN = 2200;

    private final Cpu cpu;
    private final ObjIntConsumer<Replay> playFrame;
    private final List<Screen> kept = new ArrayList<>();
    private long room;
    private @Nullable State afterKept;

    UsualScreens(Cpu cpu, ObjIntConsumer<Replay> playFrame, long maxBytes) {
        this.cpu = cpu;
        this.playFrame = playFrame;
        room = maxBytes;
    }

    /** The usual run has played one more frame. */
    void add(MachineView machine) {
        if (afterKept != null) {
            return;
        }
        Screen screen = machine.screen();
        if (!kept.isEmpty() && screen.equals(kept.get(kept.size() - 1))) {
            screen = kept.get(kept.size() - 1);
        } else {
            room -= BYTES_IN_SCREEN
                    + (screen.colors() == null ? 0 : screen.colors().heapBytes());
        }
        kept.add(screen);
        room -= BYTES_IN_ENTRY;
        if (room < 0) {
            afterKept = machine.freeze();
        }
    }

    /** Gives the screen after a frame. It must be asked for each frame in turn. */
    IntFunction<Screen> fromStart() {
        if (afterKept == null) {
            return kept::get;
        }
        Replay rest = Replay.unobserved(cpu, afterKept);
        return frame -> {
            if (frame < kept.size()) {
                return kept.get(frame);
            }
            playFrame.accept(rest, frame);
            return rest.machine().screen();
        };
    }
}
