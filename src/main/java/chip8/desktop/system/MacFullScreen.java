package chip8.desktop.system;

import java.util.function.LongSupplier;
import org.lwjgl.glfw.GLFWNativeCocoa;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.macosx.ObjCRuntime;

/** The full screen of macOS. The green button and the Window menu switch it too, so the window is asked each time. */
final class MacFullScreen implements FullScreen {
    /** NSWindowStyleMaskFullScreen. */
    private static final long FULL_SCREEN_STYLE = 1 << 14;

    private final LongSupplier styleMask;
    private final Runnable toggleFullScreen;

    MacFullScreen(LongSupplier styleMask, Runnable toggleFullScreen) {
        this.styleMask = styleMask;
        this.toggleFullScreen = toggleFullScreen;
    }

    static MacFullScreen of(long handle) {
        long window = GLFWNativeCocoa.glfwGetCocoaWindow(handle);
        long send = ObjCRuntime.getLibrary().getFunctionAddress("objc_msgSend");
        long styleMask = ObjCRuntime.sel_getUid("styleMask");
        long toggle = ObjCRuntime.sel_getUid("toggleFullScreen:");
        return new MacFullScreen(
                () -> JNI.invokePPP(window, styleMask, send),
                () -> JNI.invokePPPV(window, toggle, MemoryUtil.NULL, send));
    }

    @Override
    public boolean isOn() {
        return (styleMask.getAsLong() & FULL_SCREEN_STYLE) != 0;
    }

    @Override
    public void toggle() {
        toggleFullScreen.run();
    }

    @Override
    public boolean hidesDialogs() {
        return false;
    }
}
