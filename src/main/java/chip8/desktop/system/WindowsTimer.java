package chip8.desktop.system;

import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.SharedLibrary;

/** A Win32 timer. Any message loop of this thread runs it, even the system's own while a window is dragged. */
final class WindowsTimer {
    private static final int SHORTEST_PERIOD_MILLIS = 10;
    private static final long NO_WINDOW = 0;
    private static final long NEW_TIMER = 0;

    private final SharedLibrary user32 = APIUtil.apiCreateLibrary("user32");
    private final long setTimer = APIUtil.apiGetFunctionAddress(user32, "SetTimer");
    private final long killTimer = APIUtil.apiGetFunctionAddress(user32, "KillTimer");
    private final long tick;

    WindowsTimer(Runnable tick) {
        this.tick = NativeCallback.of(tick);
    }

    void during(Runnable call) {
        long id = JNI.callPPPP(NO_WINDOW, NEW_TIMER, SHORTEST_PERIOD_MILLIS, tick, setTimer);
        try {
            call.run();
        } finally {
            JNI.callPPI(NO_WINDOW, id, killTimer);
        }
    }
}
