package chip8.desktop.video;

import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE1;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGenSamplers;
import static org.lwjgl.opengl.GL33C.glSamplerParameteri;

import chip8.core.Screen;
import chip8.desktop.system.UnavailableException;
import chip8.media.Palette;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Matrix3x2f;

/** Draws a picture in a look. A look's shaders are compiled when it is first used, and if that fails it is crisp. */
final class LookPainter {
    /** The glow is soft, so it needs no more columns than this whatever the screen has. */
    private static final int GLOW_COLUMNS = 64;

    private final ScreenShader crisp = ScreenShader.crisp();
    private final Map<ScreenLook, Consumer<Scene>> painters = new EnumMap<>(ScreenLook.class);
    private final Consumer<RuntimeException> report;

    LookPainter(Consumer<RuntimeException> report) {
        this.report = report;
    }

    void draw(ScreenLook look, Scene scene) {
        painters.computeIfAbsent(look, this::prepare).accept(scene);
    }

    private Consumer<Scene> prepare(ScreenLook look) {
        try {
            return switch (look) {
                case CRISP -> this::drawCrisp;
                case SCANLINES -> this::drawScanlines;
                case CRT -> crt();
                case LCD -> lcd();
            };
        } catch (UnavailableException problem) {
            report.accept(new UnavailableException("the picture is crisp, as the " + look.title()
                    + " look does not work here: " + problem.getMessage()));
            return this::drawCrisp;
        }
    }

    private void drawCrisp(Scene scene) {
        crisp.use().set("scanlines", 0).draw(scene.texture(), scene.projection());
    }

    private void drawScanlines(Scene scene) {
        crisp.use().set("scanlines", scene.screen().height()).draw(scene.texture(), scene.projection());
    }

    private static Consumer<Scene> crt() {
        ScreenShader blur = ScreenShader.load("glow.frag");
        ScreenShader tube = ScreenShader.load("glass.glsl", "crt.frag");
        Canvas glow = new Canvas();
        int smooth = smoothSampler();
        return scene -> {
            int rows = GLOW_COLUMNS * scene.screen().height() / scene.screen().width();
            Matrix3x2f whole = new Matrix3x2f().view(0, 1, 0, 1);
            glBindSampler(0, smooth);
            glow.paint(
                    GLOW_COLUMNS,
                    rows,
                    () -> blur.use().set("size", GLOW_COLUMNS, rows).draw(scene.texture(), whole));
            glActiveTexture(GL_TEXTURE1);
            glBindTexture(GL_TEXTURE_2D, glow.textureId());
            glActiveTexture(GL_TEXTURE0);
            glBindSampler(1, smooth);
            drawGlass(tube.use().setTextureUnit("glow", 1), scene);
            glBindSampler(0, 0);
        };
    }

    private static Consumer<Scene> lcd() {
        ScreenShader panel = ScreenShader.load("glass.glsl", "lcd.frag");
        int smooth = smoothSampler();
        return scene -> {
            Palette palette = scene.palette();
            panel.use()
                    .setColor("plane1", palette.rgb(1))
                    .setColor("plane2", palette.rgb(2))
                    .setColor("bothPlanes", palette.rgb(3));
            glBindSampler(0, smooth);
            drawGlass(panel, scene);
            glBindSampler(0, 0);
        };
    }

    /** Gives a shader what glass.glsl asks for, and draws. */
    private static void drawGlass(ScreenShader shader, Scene scene) {
        Screen screen = scene.screen();
        float rim = scene.rim() / scene.zoom();
        shader.set("size", screen.width(), screen.height())
                .set("zoom", scene.zoom())
                .set("hasColors", screen.hasColors() ? 1 : 0)
                .set("rim", rim / screen.width(), rim / screen.height())
                .setColor("background", screen.hasColors() ? 0 : scene.palette().rgb(0))
                .setColor("surround", GameView.SURROUND)
                .draw(scene.texture(), scene.projection());
    }

    private static int smoothSampler() {
        int sampler = glGenSamplers();
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        return sampler;
    }
}
