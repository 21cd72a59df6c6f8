package chip8.desktop.system;

import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** This process's command line as Windows has it, in Unicode. */
public final class WindowsCommandLine {
    private WindowsCommandLine() {}

    /** Every word, from the program's name on; or none, if Windows cannot be asked. */
    public static List<String> words() {
        Natives.prepare();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long line = JNI.callP(function("kernel32", "GetCommandLineW"));
            IntBuffer count = stack.callocInt(1);
            long array = JNI.callPPP(line, MemoryUtil.memAddress(count), function("shell32", "CommandLineToArgvW"));
            if (array == MemoryUtil.NULL) {
                return List.of();
            }
            PointerBuffer pointers = MemoryUtil.memPointerBuffer(array, count.get(0));
            List<String> words = IntStream.range(0, count.get(0))
                    .mapToObj(pointers::getStringUTF16)
                    .toList();
            JNI.callPP(array, function("kernel32", "LocalFree"));
            return words;
        } catch (LinkageError unavailable) {
            return List.of();
        }
    }

    private static long function(String library, String name) {
        return APIUtil.apiGetFunctionAddress(APIUtil.apiCreateLibrary(library), name);
    }
}
