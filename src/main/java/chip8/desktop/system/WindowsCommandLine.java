package chip8.desktop.system;

import java.util.Optional;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/** This process's command line as Windows has it, in Unicode. */
public final class WindowsCommandLine {
    private WindowsCommandLine() {}

    /** The whole line, from the program's name on; or nothing, if Windows cannot be asked. */
    public static Optional<String> read() {
        Natives.prepare();
        try {
            long function = APIUtil.apiGetFunctionAddress(APIUtil.apiCreateLibrary("kernel32"), "GetCommandLineW");
            return Optional.of(MemoryUtil.memUTF16(JNI.callP(function)));
        } catch (LinkageError unavailable) {
            return Optional.empty();
        }
    }
}
