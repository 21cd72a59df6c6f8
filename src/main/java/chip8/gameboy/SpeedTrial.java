package chip8.gameboy;

import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.State;
import chip8.gameboy.hardware.Button;
import chip8.gameboy.hardware.GameBoy;
import java.util.List;
import java.util.Map;

/** Plays a cartridge on our Game Boy, to see whether it keeps up with the speed that its game asks for. */
public final class SpeedTrial {
    private static final int FRAMES = 600;
    private static final int IDLE_FRAMES = 60;
    private static final byte[] JUMP_TO_ITSELF = {0x12, 0x00};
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

    /** The share of its instructions that the game gets, from 0 to 1. */
    public static double shareReached(PortedGame game) {
        // The trial may never get past a title, so a program that does nothing sets an upper limit.
        State idle = game.cpu().boot(JUMP_TO_ITSELF, Platform.PROGRAM_START, 0);
        return Math.min(share(game, FRAMES), share(new PortedGame("", game.cpu(), idle, true, Map.of()), IDLE_FRAMES));
    }

    private static double share(PortedGame game, int frames) {
        SpeedTrial trial = new SpeedTrial(game.cpu().speed());
        GameBoy gameBoy = new GameBoy(RuntimeImage.of(game));
        for (int frame = 0; frame < frames; frame++) {
            Button button = PRESSED.get(frame / FRAMES_A_PRESS % PRESSED.size());
            gameBoy.frame(frame % FRAMES_A_PRESS < FRAMES_A_PRESS / 2 ? 0 : button.bit(), trial::observe);
        }
        return trial.lost == 0 ? 1 : (double) trial.run / (trial.run + trial.lost);
    }

    private void observe(int address) {
        if (address == fetch) {
            inFrame++;
        } else if (address == cutShort) {
            lost += speed.budget(frames, RuntimeImage.FRAMES_A_SECOND) - inFrame;
        } else if (address == endFrame) {
            run += inFrame;
            inFrame = 0;
            frames++;
        }
    }
}
