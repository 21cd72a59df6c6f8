package chip8.desktop.system;

import org.lwjgl.glfw.GLFWWindowCloseCallback;

/** Lets native code call a Java method. */
final class NativeCallback {
    private NativeCallback() {}

    /**
     * The address of a C function that ignores its arguments and returns nothing. It is never freed. Any of LWJGL's
     * callback types will do for that, as on 64-bit systems it is the caller that clears arguments away.
     */
    static long of(Runnable body) {
        return GLFWWindowCloseCallback.create(ignored -> body.run()).address();
    }
}
