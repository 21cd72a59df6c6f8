package chip8.desktop.system;

import java.lang.invoke.MethodHandles;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Pointer;
import org.lwjgl.system.libffi.LibFFI;
import org.lwjgl.system.macosx.ObjCRuntime;

/** The files that are double-clicked on macOS. They come as an event to the application's delegate, which GLFW drops. */
public final class FinderFiles {
    private static final Queue<String> OPENED = new ConcurrentLinkedQueue<>();

    private FinderFiles() {}

    /** The Objective-C method {@code application:openFile:}. */
    @FunctionalInterface
    public interface OpenFile extends CallbackI {
        Callback.Descriptor DESCRIPTOR = new Callback.Descriptor(
                OpenFile.class,
                MethodHandles.lookup(),
                APIUtil.apiCreateCIF(
                        LibFFI.ffi_type_uint8,
                        LibFFI.ffi_type_pointer,
                        LibFFI.ffi_type_pointer,
                        LibFFI.ffi_type_pointer,
                        LibFFI.ffi_type_pointer));

        boolean invoke(long self, long selector, long application, long name);

        @Override
        default Callback.Descriptor getDescriptor() {
            return DESCRIPTOR;
        }

        @Override
        default void callback(long result, long arguments) {
            APIUtil.apiClosureRet(
                    result,
                    invoke(
                            0,
                            0,
                            0,
                            MemoryUtil.memGetAddress(MemoryUtil.memGetAddress(arguments + 3L * Pointer.POINTER_SIZE))));
        }
    }

    /** Must come after GLFW's library is loaded and before it is initialised, which is when the first event is sent. */
    static void listen() {
        long send = ObjCRuntime.getLibrary().getFunctionAddress("objc_msgSend");
        OpenFile method = (self, selector, application, name) ->
                OPENED.add(MemoryUtil.memUTF8(JNI.invokePPP(name, ObjCRuntime.sel_getUid("UTF8String"), send)));
        long delegate = ObjCRuntime.objc_getClass("GLFWApplicationDelegate");
        if (delegate != 0) {
            ObjCRuntime.class_addMethod(
                    delegate, ObjCRuntime.sel_getUid("application:openFile:"), method.address(), "c@:@@");
        }
    }

    public static void drain(Consumer<String> opener) {
        for (String file = OPENED.poll(); file != null; file = OPENED.poll()) {
            opener.accept(file);
        }
    }
}
