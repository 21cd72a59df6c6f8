package chip8.desktop.video;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glUniform3f;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3x2fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import chip8.desktop.system.Area;
import chip8.desktop.system.UnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.joml.Matrix3x2f;

/** A program for the graphics card that draws a texture on a rectangle. */
public final class ScreenShader {
    private static final String VERTEX = """
            #version 330 core
            uniform mat3x2 projection;
            uniform vec2 rim;
            out vec2 place;
            void main() {
                place = mix(-rim, 1.0 + rim, vec2(gl_VertexID & 1, gl_VertexID >> 1));
                gl_Position = vec4(projection * vec3(place, 1.0), 0.0, 1.0);
            }
            """;
    /** Not a resource like the others, as the first picture waits for it. */
    private static final String CRISP = """
            #version 330 core
            uniform sampler2D screen;
            uniform float scanlines;
            in vec2 place;
            out vec4 color;
            void main() {
                vec4 pixel = texture(screen, place);
                float offCentre = 2.0 * fract(place.y * scanlines + 0.5 * float(scanlines == 0.0)) - 1.0;
                color = vec4(pixel.rgb * (1.0 - 0.55 * offCentre * offCentre), 1.0);
            }
            """;

    private final int program = glCreateProgram();
    private final int vertices = glGenVertexArrays();

    private ScreenShader(String fragment) {
        attach(GL_VERTEX_SHADER, VERTEX);
        attach(GL_FRAGMENT_SHADER, fragment);
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            throw refusal(glGetProgramInfoLog(program));
        }
    }

    /** It draws as many scanlines as its value "scanlines" says, which is none at first. */
    static ScreenShader crisp() {
        return new ScreenShader(CRISP);
    }

    /** Joins resources into one fragment shader. */
    static ScreenShader load(String... names) {
        StringBuilder source = new StringBuilder();
        for (String name : names) {
            try (InputStream stream = requireNonNull(ScreenShader.class.getResourceAsStream(name), name)) {
                source.append(new String(stream.readAllBytes(), UTF_8));
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        }
        return new ScreenShader(source.toString());
    }

    private void attach(int kind, String source) {
        int shader = glCreateShader(kind);
        glShaderSource(shader, source);
        glCompileShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw refusal(glGetShaderInfoLog(shader));
        }
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }

    private static UnavailableException refusal(String log) {
        return new UnavailableException("the graphics driver refused a shader: "
                + log.strip().lines().findFirst().orElse("it gave no reason"));
    }

    public static void clear(Area window, int rgb) {
        glViewport(0, 0, window.width(), window.height());
        glClearColor(part(rgb, 16), part(rgb, 8), part(rgb, 0), 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    private static float part(int rgb, int shift) {
        return (rgb >> shift & 0xFF) / 255f;
    }

    /** This comes before setting values and drawing. */
    ScreenShader use() {
        glUseProgram(program);
        return this;
    }

    ScreenShader set(String name, float value) {
        glUniform1f(glGetUniformLocation(program, name), value);
        return this;
    }

    ScreenShader set(String name, float x, float y) {
        glUniform2f(glGetUniformLocation(program, name), x, y);
        return this;
    }

    ScreenShader setColor(String name, int rgb) {
        glUniform3f(glGetUniformLocation(program, name), part(rgb, 16), part(rgb, 8), part(rgb, 0));
        return this;
    }

    ScreenShader setTextureUnit(String name, int unit) {
        glUniform1i(glGetUniformLocation(program, name), unit);
        return this;
    }

    void draw(Texture screen, Matrix3x2f projection) {
        // JOML's own way to an array loads a class that is large enough to delay the first picture.
        float[] columns = {
            projection.m00, projection.m01, projection.m10, projection.m11, projection.m20, projection.m21
        };
        glUniformMatrix3x2fv(glGetUniformLocation(program, "projection"), false, columns);
        glBindTexture(GL_TEXTURE_2D, screen.id());
        glBindVertexArray(vertices);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    }
}
