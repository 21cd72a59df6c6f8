package chip8.desktop.video;

import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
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
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3x2fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import chip8.desktop.system.Area;
import chip8.desktop.system.UnavailableException;
import org.joml.Matrix3x2f;

/** Draws the screen's texture, with or without scanlines. */
public final class ScreenShader {
    private static final String VERTEX = """
            #version 330 core
            uniform mat3x2 projection;
            out vec2 place;
            void main() {
                place = vec2(gl_VertexID & 1, gl_VertexID >> 1);
                gl_Position = vec4(projection * vec3(place, 1.0), 0.0, 1.0);
            }
            """;
    private static final String FRAGMENT = """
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

    ScreenShader() {
        attach(GL_VERTEX_SHADER, VERTEX);
        attach(GL_FRAGMENT_SHADER, FRAGMENT);
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            throw new UnavailableException("the graphics driver refused a shader: "
                    + glGetProgramInfoLog(program).strip());
        }
    }

    private void attach(int kind, String source) {
        int shader = glCreateShader(kind);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }

    public static void clear(Area window) {
        glViewport(0, 0, window.width(), window.height());
        glClearColor(0, 0, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    /** Draws with so many scanlines, or with none. */
    void draw(Texture screen, Matrix3x2f projection, int scanlines) {
        glUseProgram(program);
        // JOML's own way to an array loads a class that is large enough to delay the first picture.
        float[] columns = {
            projection.m00, projection.m01, projection.m10, projection.m11, projection.m20, projection.m21
        };
        glUniformMatrix3x2fv(glGetUniformLocation(program, "projection"), false, columns);
        glUniform1f(glGetUniformLocation(program, "scanlines"), scanlines);
        glBindTexture(GL_TEXTURE_2D, screen.id());
        glBindVertexArray(vertices);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    }
}
