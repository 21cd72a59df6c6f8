package chip8.desktop.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Who has the keys and buttons when the game has not: a text field, a dialog, or someone who waits to bind one. */
public final class InputFocus {
    private final MenuKeys menuKeys = new MenuKeys();
    private boolean typing;
    private boolean inList;
    private boolean inDialog;
    private boolean canShowKeypad;
    private @Nullable Consumer<String> binder;

    public MenuKeys menuKeys() {
        return menuKeys;
    }

    /** Whether Escape has something smaller than the dialog to end: typing, or a list or menu that has dropped down. */
    boolean isEditing() {
        return typing || inList;
    }

    /** Whether a menu or a list has dropped down, in a dialog or outside one. */
    public boolean isInList() {
        return inList;
    }

    public void setInList(boolean inList) {
        this.inList = inList;
    }

    boolean isTyping() {
        return typing;
    }

    public void setTyping(boolean typing) {
        this.typing = typing;
    }

    /** False without ImGui and in the debugger, where the keypad's cursor would move unseen. */
    boolean canShowKeypad() {
        return canShowKeypad;
    }

    public void setCanShowKeypad(boolean canShowKeypad) {
        this.canShowKeypad = canShowKeypad;
    }

    boolean isInDialog() {
        return inDialog;
    }

    /** A binding that was awaited ends with its dialog. */
    public void setInDialog(boolean inDialog) {
        this.inDialog = inDialog;
        inList = false;
        binder = null;
    }

    /** Hands the name of the next key or button that is pressed to a binder. */
    public void awaitBinding(Consumer<String> next) {
        binder = next;
    }

    public boolean isAwaitingBinding() {
        return binder != null;
    }

    @Nullable
    Consumer<String> takeBinder() {
        Consumer<String> taken = binder;
        binder = null;
        return taken;
    }
}
