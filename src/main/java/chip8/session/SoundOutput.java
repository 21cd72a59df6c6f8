package chip8.session;

import chip8.media.FrameSound;

/** Where the sound of each frame goes. */
@FunctionalInterface
public interface SoundOutput {
    void play(FrameSound sound);
}
