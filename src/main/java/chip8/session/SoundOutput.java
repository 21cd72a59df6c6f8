package chip8.session;

import chip8.core.Sound;

/** Where the sound of each frame goes. */
@FunctionalInterface
public interface SoundOutput {
    void play(Sound sound, int framesPerSecond);
}
