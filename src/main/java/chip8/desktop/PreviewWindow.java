package chip8.desktop;

import chip8.desktop.audio.Speaker;
import chip8.desktop.input.Action;
import chip8.desktop.input.GameBoyInput;
import chip8.desktop.input.Gamepads;
import chip8.desktop.system.EventPump;
import chip8.desktop.system.Natives;
import chip8.desktop.system.Sleep;
import chip8.desktop.system.Window;
import chip8.desktop.video.PictureView;
import chip8.desktop.widgets.Icon;
import chip8.gameboy.hardware.GameBoy;
import chip8.io.Printable;
import chip8.media.FrameSound;
import chip8.media.PixelFont;
import chip8.media.Synth;
import chip8.play.Pacer;
import chip8.rom.database.Database;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.session.app.Volume;
import chip8.session.game.Launch;
import chip8.store.Home;
import java.util.function.Consumer;

/** The window in which a Game Boy cartridge plays: its screen, and below that the keys for its buttons. */
public final class PreviewWindow implements AutoCloseable {
    /** A Game Boy has 59.73, but the speaker takes a frame's sound in whole chunks. */
    private static final int FRAMES_A_SECOND = 60;

    private static final int DEFAULT_SCALE = 4;
    private static final int LEGEND_TOP = GameBoy.HEIGHT + 4;
    private static final int HEIGHT = LEGEND_TOP + GameBoyInput.LEGEND.size() * PixelFont.LINE_HEIGHT;
    private static final int LEGEND_COLOR = 0x909AA6;
    private static final long MAX_SKIP_NANOS = 50_000_000;
    private static final double MINIMISED_SECONDS = 1;

    private final Storage storage;
    private final Volume volume;
    private final Speaker speaker = new Speaker();
    private final Window window;
    private final PictureView view;
    private final GameBoyInput input;
    private final EventPump pump;
    private final Pacer pacer;
    private long drawn;

    public PreviewWindow(String fileName, Launch.Look look, Home home, Consumer<String> log) {
        Notices notices = new Notices(log);
        storage = new Storage(home, notices);
        storage.load(Database.NONE);
        volume = new Volume(storage, notices, look.mute());
        Natives.prepare();
        window = new Window();
        view = new PictureView();
        input = new GameBoyInput(window, new Gamepads(window, home, notices), this::perform);
        pump = new EventPump(window, () -> {}, () -> {});
        show(window, fileName, look);
        speaker.start();
        drawn = System.nanoTime();
        pacer = new Pacer(drawn);
    }

    private static void show(Window window, String fileName, Launch.Look look) {
        window.setTitle(Printable.line(fileName) + " - Game Boy preview");
        window.setIcon(Icon.SIZE, Icon::argb);
        Integer scale = look.scale();
        if (scale == null) {
            window.bounds().show(GameBoy.WIDTH * DEFAULT_SCALE, HEIGHT * DEFAULT_SCALE);
        } else {
            window.bounds().showExactly(GameBoy.WIDTH * scale, HEIGHT * scale);
        }
        if (look.fullscreen()) {
            window.toggleFullscreen();
        }
    }

    private void perform(Action action) {
        switch (action) {
            case QUIT -> window.requestClose();
            case FULLSCREEN -> window.toggleFullscreen();
            case MUTE -> volume.toggleMute();
            default -> {}
        }
    }

    /** Waits until the next frame is due, and says whether the window is still open. */
    public boolean awaitFrame() {
        Sleep.untilDue(pacer);
        pacer.begin(System.nanoTime(), FRAMES_A_SECOND);
        pump.poll();
        while (window.isMinimised() && !window.shouldClose()) {
            pump.await(MINIMISED_SECONDS);
        }
        window.bounds().follow();
        return !window.shouldClose();
    }

    public int buttons() {
        return input.take();
    }

    public void present(GameBoy gameBoy) {
        speaker.setVolume(volume.gain());
        FrameSound sound = gameBoy.sound();
        speaker.play(sound.after(sound.length() - Synth.RATE / FRAMES_A_SECOND));
        // When the next frame is due already, catching up comes before drawing, but not for long.
        long now = System.nanoTime();
        if (pacer.nanosUntilDue(now) >= 0 || now - drawn >= MAX_SKIP_NANOS) {
            view.draw(GameBoy.WIDTH, HEIGHT, (x, y) -> rgb(gameBoy, x, y), window.area());
            window.present();
            drawn = now;
        }
    }

    private static int rgb(GameBoy gameBoy, int x, int y) {
        if (y < GameBoy.HEIGHT) {
            return GameBoy.SHADES.rgb(gameBoy.shade(x, y));
        }
        return PixelFont.isLit(GameBoyInput.LEGEND, GameBoy.WIDTH, x, y - LEGEND_TOP) ? LEGEND_COLOR : 0;
    }

    @Override
    public void close() {
        speaker.close();
        window.close();
        storage.awaitWrites();
    }
}
