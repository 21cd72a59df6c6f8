package chip8.desktop;

import chip8.desktop.system.Natives;
import chip8.desktop.system.Window;
import chip8.desktop.ui.MenuBar;
import chip8.desktop.ui.StatusStrip;
import chip8.desktop.video.GameSize;
import chip8.desktop.video.GameView;
import chip8.desktop.video.ScreenLook;
import chip8.desktop.video.ScreenShader;
import chip8.media.Palette;
import chip8.session.Session;
import chip8.session.app.Notices;
import chip8.session.game.Launch;
import chip8.session.game.LoadedGame;
import chip8.store.Home;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL33C;

/** Prints how fast each look is drawn at the default size, without pacing or menus, on Linux with Xvfb. */
public final class LookBenchmarks extends Stage {
    private static final int WARM_UP_FRAMES = 60;
    private static final int FRAMES = 300;

    public static void main(String[] args) throws Exception {
        if (args.length > 0) {
            measure(Path.of(args[0]));
            return;
        }
        LookBenchmarks stage = new LookBenchmarks();
        stage.folder = Files.createTempDirectory("chip8");
        stage.startDisplay();
        try {
            ProcessBuilder builder = stage.command();
            String java = builder.command().get(0);
            builder.command(
                    java,
                    "-cp",
                    System.getProperty("java.class.path"),
                    LookBenchmarks.class.getName(),
                    stage.folder.toString());
            builder.start().waitFor();
            System.out.print(stage.output());
        } finally {
            stage.stopEverything();
        }
    }

    private static void measure(Path home) {
        Session session =
                new Session(new Home(home), Launch.plain(Path.of("roms/bricks.ch8")), new Notices(System.out::println));
        session.start();
        LoadedGame game = Objects.requireNonNull(session.game());
        Natives.prepare();
        try (Window window = new Window()) {
            GameSize size = GameSize.of(game.setup().platform(), 0, null).withMargin();
            window.bounds().show(size.width(), MenuBar.HEIGHT + size.height() + StatusStrip.HEIGHT);
            GameView view = new GameView(session.notices()::report);
            Runnable frame = () -> {
                game.timeline().advance(0, Integer.MAX_VALUE);
                view.update(game.now().screen(), Palette.DEFAULT, true, false);
                ScreenShader.clear(window.area(), GameView.SURROUND);
                view.draw(
                        game,
                        window.area(),
                        GameSize.MARGIN,
                        window.area(),
                        session.storage().settings());
                window.present();
                GL33C.glFinish();
            };
            for (ScreenLook look : ScreenLook.values()) {
                look.choose(session.storage());
                time(look, frame);
            }
        }
    }

    private static void time(ScreenLook look, Runnable frame) {
        IntStream.range(0, WARM_UP_FRAMES).forEach(unused -> frame.run());
        Duration used = processorTime();
        long start = System.nanoTime();
        IntStream.range(0, FRAMES).forEach(unused -> frame.run());
        System.out.printf(
                "%s: %.0f frames a second; %.1f ms of processor time a frame%n",
                look.title(),
                FRAMES * 1e9 / (System.nanoTime() - start),
                processorTime().minus(used).toNanos() / 1e6 / FRAMES);
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
