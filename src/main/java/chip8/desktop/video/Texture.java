package chip8.desktop.video;

import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import java.nio.IntBuffer;
import java.util.function.IntBinaryOperator;
import org.lwjgl.system.MemoryUtil;

/** An OpenGL texture whose pixels are crisp when enlarged, and blend when it is shrunk. */
public final class Texture implements AutoCloseable {
    private static final int OPAQUE = 0xFF000000;

    private final int id = glGenTextures();
    private int width;
    private int height;

    public int id() {
        return id;
    }

    /** Takes the RGB pixels that a function of x and y gives. */
    public void upload(int columns, int rows, IntBinaryOperator rgb) {
        resize(columns, rows);
        IntBuffer pixels = MemoryUtil.memAllocInt(width * height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels.put(y * width + x, OPAQUE | rgb.applyAsInt(x, y));
            }
        }
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        MemoryUtil.memFree(pixels);
    }

    /** Binds the texture. If its size changes, its pixels are lost. */
    void resize(int columns, int rows) {
        glBindTexture(GL_TEXTURE_2D, id);
        if (columns != width || rows != height) {
            allocate(columns, rows);
        }
    }

    private void allocate(int columns, int rows) {
        width = columns;
        height = rows;
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glTexImage2D(
                GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, MemoryUtil.NULL);
    }

    @Override
    public void close() {
        glDeleteTextures(id);
    }
}
