package chip8.desktop.audio;

import chip8.media.FrameSound;
import chip8.media.Synth;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Plays each frame's sound, from a thread of its own. When frames stop coming (a pause, a stall, a dragged window) it
 * fades out by itself, so no tone sticks and nothing clicks.
 */
public final class Speaker implements AutoCloseable {
    private static final int CHUNK = 160;
    private static final int MAX_CHUNKS = Synth.RATE / 20 / CHUNK;
    private static final int LEAD_IN_CHUNKS = 9;
    /** OpenAL Soft takes 512 samples at a time, whatever is asked of it, so a fade must be queued before fewer are left. */
    private static final int NEARLY_DRY_CHUNKS = 4;

    private static final int MAX_BACKLOG = 2;
    private static final int QUIET_FRAMES_TO_SLEEP = 20;
    private static final long RETRY_NANOS = 2_000_000_000;

    private final BlockingQueue<FrameSound> frames = new ArrayBlockingQueue<>(MAX_BACKLOG);
    private final Synth synth = new Synth();
    private final Thread thread = new Thread(this::run, "speaker");
    private volatile float volume;
    private volatile boolean playing;
    private int quietFrames = QUIET_FRAMES_TO_SLEEP;
    private @Nullable AudioDevice device;

    public void setVolume(float level) {
        volume = level;
    }

    /** Opens the device, which is slow enough to deserve a head start. */
    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    public void play(FrameSound sound) {
        playing = true;
        quietFrames = sound.isAudible() ? 0 : Math.min(quietFrames + 1, QUIET_FRAMES_TO_SLEEP);
        if (quietFrames < QUIET_FRAMES_TO_SLEEP) {
            while (!frames.offer(sound)) {
                frames.poll();
            }
        }
    }

    private void run() {
        device = AudioDevice.open();
        try {
            FrameSound last = FrameSound.SILENCE;
            while (true) {
                FrameSound frame =
                        synth.isSilent() || device == null ? awaitFrame() : frames.poll(2, TimeUnit.MILLISECONDS);
                AudioDevice output = connectedDevice();
                if (output == null) {
                    awaitRetry();
                } else if (frame != null) {
                    last = frame;
                    stream(output, frame);
                } else if (output.queued() <= NEARLY_DRY_CHUNKS) {
                    output.queue(synth.render(last.released(), CHUNK), volume);
                }
            }
        } catch (InterruptedException closing) {
            if (device != null) {
                device.close();
            }
        }
    }

    /** While no game is playing, the device's mixer rests too. */
    private FrameSound awaitFrame() throws InterruptedException {
        while (true) {
            playing = false;
            FrameSound frame = frames.poll(1, TimeUnit.SECONDS);
            if (device != null) {
                device.setPaused(frame == null && !playing);
            }
            if (frame != null) {
                return frame;
            }
        }
    }

    private void stream(AudioDevice output, FrameSound frame) throws InterruptedException {
        if (synth.isSilent()) {
            // A cushion against late frames.
            for (int chunks = output.queued(); chunks < LEAD_IN_CHUNKS; chunks++) {
                output.queue(new short[CHUNK], volume);
            }
        }
        for (int done = 0; done < frame.length(); done += CHUNK) {
            while (output.queued() >= MAX_CHUNKS && !output.isOutdated()) {
                Thread.sleep(2);
            }
            output.queue(synth.render(frame.after(done), CHUNK), volume);
        }
    }

    /** The default device as it is now. Without one, it is looked for only when there is something to hear. */
    private @Nullable AudioDevice connectedDevice() {
        if (device != null && device.isOutdated()) {
            device.close();
            device = null;
        }
        if (device == null) {
            device = AudioDevice.open();
        }
        return device;
    }

    private void awaitRetry() throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(RETRY_NANOS);
        frames.clear();
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join(1000);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
