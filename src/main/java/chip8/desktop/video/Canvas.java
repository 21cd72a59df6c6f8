package chip8.desktop.video;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glViewport;

/** A texture that shaders draw on. */
final class Canvas implements AutoCloseable {
    private final Texture texture = new Texture();
    private final int framebuffer = glGenFramebuffers();

    int textureId() {
        return texture.id();
    }

    /** Sends some drawing here, and afterwards goes back to where drawing went before. */
    void paint(int width, int height, Runnable drawing) {
        int[] viewport = new int[4];
        glGetIntegerv(GL_VIEWPORT, viewport);
        int before = glGetInteger(GL_FRAMEBUFFER_BINDING);
        texture.resize(width, height);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture.id(), 0);
        glViewport(0, 0, width, height);
        drawing.run();
        glBindFramebuffer(GL_FRAMEBUFFER, before);
        glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    }

    @Override
    public void close() {
        glDeleteFramebuffers(framebuffer);
        texture.close();
    }
}
