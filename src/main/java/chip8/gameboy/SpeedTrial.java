package chip8.gameboy;

import chip8.core.Speed;
import chip8.gameboy.asm.Image;
import chip8.gameboy.hardware.Button;
import chip8.gameboy.hardware.GameBoy;
import java.util.List;

/** Plays a cartridge on our Game Boy, to see whether it keeps up with the speed that its game asks for. */
public final class SpeedTrial {
    private static final int FRAMES = 600;
    private static final int FRAMES_A_PRESS = 12;
    private static final List<Button> PRESSED =
            List.of(Button.A, Button.LEFT, Button.UP, Button.B, Button.RIGHT, Button.DOWN);

    private final Speed speed;
    private final int fetch;
    private final int cutShort;
    private final int endFrame;
    private long run;
    private long lost;
    private long frames;
    private int inFrame;

    private SpeedTrial(Speed speed) {
        this.speed = speed;
        Image runtime = RuntimeImage.assembled();
        fetch = runtime.valueOf("Fetch");
        cutShort = runtime.valueOf("CutShort");
        endFrame = runtime.valueOf("EndFrame");
    }

    /** The share of its instructions that the game got in ten seconds of play, from 0 to 1. */
    public static double shareReached(byte[] cartridge, Speed speed) {
        SpeedTrial trial = new SpeedTrial(speed);
        GameBoy gameBoy = new GameBoy(cartridge);
        for (int frame = 0; frame < FRAMES; frame++) {
            Button button = PRESSED.get(frame / FRAMES_A_PRESS % PRESSED.size());
            gameBoy.frame(frame % FRAMES_A_PRESS < FRAMES_A_PRESS / 2 ? 0 : button.bit(), trial::observe);
        }
        return trial.lost == 0 ? 1 : (double) trial.run / (trial.run + trial.lost);
    }

    private void observe(int address) {
        if (address == fetch) {
            inFrame++;
        } else if (address == cutShort) {
            lost += speed.budget(frames, 60) - inFrame;
        } else if (address == endFrame) {
            run += inFrame;
            inFrame = 0;
            frames++;
        }
    }
}
