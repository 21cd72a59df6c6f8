package chip8.desktop.audio;

import static org.lwjgl.openal.SOFTSystemEvents.ALC_EVENT_TYPE_DEFAULT_DEVICE_CHANGED_SOFT;
import static org.lwjgl.openal.SOFTSystemEvents.ALC_PLAYBACK_DEVICE_SOFT;
import static org.lwjgl.openal.SOFTSystemEvents.alcEventCallbackSOFT;
import static org.lwjgl.openal.SOFTSystemEvents.alcEventControlSOFT;
import static org.lwjgl.openal.SOFTSystemEvents.nalcEventCallbackSOFT;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.ALCCapabilities;
import org.lwjgl.openal.SOFTSystemEventProc;

/** Hears when the system's default output changes. OpenAL Soft tells, but itself stays on the device that it opened. */
final class DefaultDevice implements AutoCloseable {
    private final AtomicBoolean changed = new AtomicBoolean();
    private @Nullable SOFTSystemEventProc listener;

    DefaultDevice(ALCCapabilities capabilities) {
        if (capabilities.ALC_SOFT_system_events) {
            // This runs on the system's thread, where OpenAL may not be called.
            listener = SOFTSystemEventProc.create((event, kind, device, length, message, user) -> {
                if (kind == ALC_PLAYBACK_DEVICE_SOFT) {
                    changed.set(true);
                }
            });
            alcEventCallbackSOFT(listener, 0);
            alcEventControlSOFT(new int[] {ALC_EVENT_TYPE_DEFAULT_DEVICE_CHANGED_SOFT}, true);
        }
    }

    boolean hasChanged() {
        return changed.get();
    }

    @Override
    public void close() {
        if (listener != null) {
            alcEventControlSOFT(new int[] {ALC_EVENT_TYPE_DEFAULT_DEVICE_CHANGED_SOFT}, false);
            nalcEventCallbackSOFT(0, 0);
            listener.free();
        }
    }
}
