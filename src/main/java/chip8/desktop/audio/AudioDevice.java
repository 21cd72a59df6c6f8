package chip8.desktop.audio;

import static org.lwjgl.openal.AL10.AL_BUFFERS_PROCESSED;
import static org.lwjgl.openal.AL10.AL_BUFFERS_QUEUED;
import static org.lwjgl.openal.AL10.AL_FORMAT_MONO16;
import static org.lwjgl.openal.AL10.AL_GAIN;
import static org.lwjgl.openal.AL10.AL_PLAYING;
import static org.lwjgl.openal.AL10.AL_SOURCE_STATE;
import static org.lwjgl.openal.AL10.alBufferData;
import static org.lwjgl.openal.AL10.alGenBuffers;
import static org.lwjgl.openal.AL10.alGenSources;
import static org.lwjgl.openal.AL10.alGetSourcei;
import static org.lwjgl.openal.AL10.alSourcePlay;
import static org.lwjgl.openal.AL10.alSourceQueueBuffers;
import static org.lwjgl.openal.AL10.alSourceUnqueueBuffers;
import static org.lwjgl.openal.AL10.alSourcef;
import static org.lwjgl.openal.ALC10.alcCloseDevice;
import static org.lwjgl.openal.ALC10.alcCreateContext;
import static org.lwjgl.openal.ALC10.alcDestroyContext;
import static org.lwjgl.openal.ALC10.alcGetInteger;
import static org.lwjgl.openal.ALC10.alcMakeContextCurrent;
import static org.lwjgl.openal.ALC10.alcOpenDevice;

import chip8.desktop.system.Natives;
import chip8.media.Synth;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.ALCCapabilities;
import org.lwjgl.openal.EXTDisconnect;
import org.lwjgl.openal.SOFTPauseDevice;

/** An OpenAL device with one streaming source. */
final class AudioDevice implements AutoCloseable {
    private final long device;
    private final long context;
    private final int source;
    private final boolean reportsUnplugging;
    private final boolean canPause;
    private final DefaultDevice systemDefault;
    private final Deque<Integer> spareBuffers = new ArrayDeque<>();

    private AudioDevice(long device, long context) {
        this.device = device;
        this.context = context;
        ALCCapabilities capabilities = ALC.createCapabilities(device);
        AL.createCapabilities(capabilities);
        reportsUnplugging = capabilities.ALC_EXT_disconnect;
        canPause = capabilities.ALC_SOFT_pause_device;
        systemDefault = new DefaultDevice(capabilities);
        source = alGenSources();
    }

    /** The default device, or null on a machine without sound. */
    static @Nullable AudioDevice open() {
        try {
            Natives.quietenAlsa();
            long device = alcOpenDevice((ByteBuffer) null);
            if (device == 0) {
                return null;
            }
            long context = alcCreateContext(device, new int[] {ALC10.ALC_FREQUENCY, Synth.RATE, 0});
            if (context != 0 && alcMakeContextCurrent(context)) {
                return new AudioDevice(device, context);
            }
            alcCloseDevice(device);
            return null;
        } catch (LinkageError | IllegalStateException noLibrary) {
            return null;
        }
    }

    void setPaused(boolean paused) {
        if (canPause && paused) {
            SOFTPauseDevice.alcDevicePauseSOFT(device);
        } else if (canPause) {
            SOFTPauseDevice.alcDeviceResumeSOFT(device);
        }
    }

    /** Whether it has been unplugged, or is no longer the default. */
    boolean isOutdated() {
        return systemDefault.hasChanged()
                || (reportsUnplugging && alcGetInteger(device, EXTDisconnect.ALC_CONNECTED) == 0);
    }

    /** The number of buffers that have not been played to their end. */
    int queued() {
        for (int done = alGetSourcei(source, AL_BUFFERS_PROCESSED); done > 0; done--) {
            spareBuffers.push(alSourceUnqueueBuffers(source));
        }
        return alGetSourcei(source, AL_BUFFERS_QUEUED);
    }

    void queue(short[] samples, float volume) {
        boolean ranDry = alGetSourcei(source, AL_SOURCE_STATE) != AL_PLAYING;
        if (ranDry) {
            // Starting again plays the queue from its head, so what was played must go first.
            queued();
        }
        int buffer = spareBuffers.isEmpty() ? alGenBuffers() : spareBuffers.pop();
        alBufferData(buffer, AL_FORMAT_MONO16, samples, Synth.RATE);
        alSourceQueueBuffers(source, buffer);
        alSourcef(source, AL_GAIN, volume);
        if (ranDry) {
            alSourcePlay(source);
        }
    }

    @Override
    public void close() {
        systemDefault.close();
        alcMakeContextCurrent(0);
        alcDestroyContext(context);
        alcCloseDevice(device);
    }
}
