package chip8.desktop.system;

import java.lang.invoke.MethodHandles;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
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
            ignoreCommandLine(send);
        }
    }

    /**
     * AppKit would also send the words of the command line as files, and the ROM would open again without its flags. The
     * default is registered, not set, so nothing is written to the user's preferences.
     */
    private static void ignoreCommandLine(long send) {
        long pool = JNI.invokePPP(type("NSAutoreleasePool"), selector("new"), send);
        long entries = JNI.invokePPPPP(
                type("NSDictionary"),
                selector("dictionaryWithObject:forKey:"),
                string("NO", send),
                string("NSTreatUnknownArgumentsAsOpen", send),
                send);
        long defaults = JNI.invokePPP(type("NSUserDefaults"), selector("standardUserDefaults"), send);
        JNI.invokePPPV(defaults, selector("registerDefaults:"), entries, send);
        JNI.invokePPV(pool, selector("drain"), send);
    }

    private static long string(String text, long send) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long bytes = MemoryUtil.memAddress(stack.UTF8(text));
            return JNI.invokePPPP(type("NSString"), selector("stringWithUTF8String:"), bytes, send);
        }
    }

    private static long type(String name) {
        return ObjCRuntime.objc_getClass(name);
    }

    private static long selector(String name) {
        return ObjCRuntime.sel_getUid(name);
    }

    public static void drain(Consumer<String> opener) {
        for (String file = OPENED.poll(); file != null; file = OPENED.poll()) {
            opener.accept(file);
        }
    }
}
