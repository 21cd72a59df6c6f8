package chip8.desktop.system;

import static org.lwjgl.util.nfd.NativeFileDialog.NFD_ERROR;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_FreePath;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_GetError;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_Init;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_OKAY;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_OpenDialog;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_PickFolder;
import static org.lwjgl.util.nfd.NativeFileDialog.NFD_Quit;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.rom.format.ProgramNames;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.nfd.NFDFilterItem;

/** The operating system's own dialogs for choosing a file or a folder. */
public final class FileDialogs {
    private FileDialogs() {}

    public static Optional<Path> openFile() {
        return ask((stack, chosen) -> {
            NFDFilterItem.Buffer filters = NFDFilterItem.malloc(1, stack);
            filters.get(0)
                    .name(stack.UTF8("CHIP-8 programs"))
                    .spec(stack.UTF8(String.join(",", ProgramNames.EXTENSIONS) + ",zip"));
            return NFD_OpenDialog(chosen, filters, (CharSequence) null);
        });
    }

    public static Optional<Path> openAnyFile() {
        return ask((stack, chosen) -> NFD_OpenDialog(chosen, null, (CharSequence) null));
    }

    public static Optional<Path> pickFolder() {
        return ask((stack, chosen) -> NFD_PickFolder(chosen, (CharSequence) null));
    }

    private static Optional<Path> ask(ToIntBiFunction<MemoryStack, PointerBuffer> dialog) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer chosen = stack.mallocPointer(1);
            int result = NFD_Init() == NFD_OKAY ? dialog.applyAsInt(stack, chosen) : NFD_ERROR;
            if (result == NFD_ERROR) {
                throw unavailable(NFD_GetError());
            }
            Optional<String> name = result == NFD_OKAY ? Optional.of(chosen.getStringUTF8(0)) : Optional.empty();
            name.ifPresent(unused -> NFD_FreePath(chosen.get(0)));
            NFD_Quit();
            return name.map(SafeFiles::path);
        } catch (LinkageError missing) {
            throw unavailable("on Linux it needs GTK 3");
        }
    }

    private static UnusableException unavailable(@Nullable String reason) {
        return new UnusableException(
                "the file dialog cannot open (" + reason + "); drag the file or folder onto this window instead");
    }
}
