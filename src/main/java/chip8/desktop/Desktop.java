package chip8.desktop;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_F11;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_P;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_R;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowFocusCallback;

import chip8.core.Interpreter;
import chip8.core.Screen;
import chip8.core.State;
import chip8.core.Status;
import chip8.play.Boot;
import chip8.play.FaultReport;
import chip8.play.KeyLatch;
import chip8.play.Pacer;
import chip8.play.Palette;
import chip8.play.Runner;
import chip8.rom.Setup;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Plays a game in the window. */
public final class Desktop {
    private final Supplier<Setup> loader;
    private final Boot boot;
    private final KeyLatch keypad = new KeyLatch();
    private Setup setup;
    private State state;
    private Runner runner;
    private boolean paused;

    public Desktop(Supplier<Setup> loader, Boot boot) {
        this.loader = loader;
        this.boot = boot;
        setup = loader.get();
        state = boot.state(setup);
        runner = new Runner(boot.cpu(setup), state, Interpreter.INSTANCE);
    }

    /** Returns the last state, when the window has closed. */
    public State play(int scale, boolean fullscreen, Palette palette, boolean mute, long frames) {
        Natives.prepare();
        try (Window window = new Window(64 * scale, 32 * scale);
                Speaker speaker = new Speaker()) {
            ScreenShader shader = new ScreenShader();
            Texture texture = new Texture();
            glfwSetKeyCallback(
                    window.handle(), (handle, key, scancode, action, mods) -> onKey(window, key, action, mods));
            glfwSetWindowFocusCallback(window.handle(), (handle, focused) -> keypad.releaseAll());
            window.show();
            if (fullscreen) {
                window.toggleFullscreen();
            }
            speaker.setVolume(mute ? 0 : 1);
            speaker.start();
            Pacer pacer = new Pacer(System.nanoTime());
            for (long shown = 0; shown < frames && !window.shouldClose(); shown++) {
                LockSupport.parkNanos(pacer.nanosUntilDue(System.nanoTime()));
                pacer.begin(System.nanoTime(), setup.platform().framesPerSecond());
                glfwPollEvents();
                if (!paused && !state.status().isFinal()) {
                    state = runner.frame(state, keypad.take());
                    speaker.play(state.sound(), setup.platform().framesPerSecond());
                }
                window.setTitle(
                        state.status() instanceof Status.Fault fault
                                ? FaultReport.of(setup.platform(), state.pc(), fault)
                                        .toString()
                                        .replace("\n", "; ")
                                : setup.program().name() + " - chip8");
                Screen screen = state.screen();
                texture.upload(screen.width(), screen.height(), (x, y) -> 0xFF000000 | palette.rgb(screen.pixel(x, y)));
                Area area = window.area();
                ScreenShader.clear(area);
                shader.draw(
                        texture,
                        area.letterbox(screen.width(), screen.height(), false).projection(area, 0),
                        palette.rgb(0),
                        0);
                window.present();
            }
        }
        return state;
    }

    private void onKey(Window window, int key, int action, int mods) {
        String control = Controls.name(key);
        Integer mapped = Controls.DEFAULTS.get(control);
        if (action == GLFW_RELEASE) {
            keypad.release(control);
        } else if (action == GLFW_PRESS && key == GLFW_KEY_R && (mods & GLFW_MOD_CONTROL) != 0) {
            setup = loader.get();
            state = boot.state(setup);
            runner = new Runner(boot.cpu(setup), state, Interpreter.INSTANCE);
        } else if (action == GLFW_PRESS && key == GLFW_KEY_P) {
            paused = !paused;
        } else if (action == GLFW_PRESS && key == GLFW_KEY_F11) {
            window.toggleFullscreen();
        } else if (mapped != null) {
            keypad.press(control, mapped);
        }
    }
}
