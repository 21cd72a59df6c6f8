package chip8.desktop.input;

import chip8.desktop.input.PadButton.Button;
import chip8.rom.Choices;
import chip8.session.Player;
import chip8.session.Prompt;
import chip8.session.app.Notices;
import chip8.session.game.CurrentGame;
import chip8.session.game.LoadedGame;
import chip8.session.input.Controls;
import chip8.session.input.ScreenKeypad;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Decides what a key or a button means: a binding, a shortcut or a CHIP-8 key. */
public final class ControlRouter {
    private static final List<Control> REWIND = List.of(Key.BACKSPACE, new PadButton(1, Button.LB));
    private static final List<Control> FAST_FORWARD = List.of(Key.TAB, new PadButton(1, Button.RB));
    private static final List<Control> PLAY_AGAIN = List.of(Key.SPACE, new PadButton(1, Button.A));
    private static final Control MENU = new PadButton(1, Button.START);
    private static final Control BACK = new PadButton(1, Button.B);
    private static final Control ANSWER = new PadButton(1, Button.BACK);

    private final CurrentGame current;
    private final Controls controls;
    private final Notices notices;
    private final Player player;
    private final ScreenKeypad keypad;
    private final InputFocus focus;
    private final Actions actions;

    public ControlRouter(
            CurrentGame current,
            Controls controls,
            Notices notices,
            Player player,
            ScreenKeypad keypad,
            InputFocus focus,
            Actions actions) {
        this.current = current;
        this.controls = controls;
        this.notices = notices;
        this.player = player;
        this.keypad = keypad;
        this.focus = focus;
        this.actions = actions;
    }

    /** The name of what a control does while it is not bound to a CHIP-8 key. */
    public static Optional<String> shortcutOn(String control) {
        if (REWIND.stream().anyMatch(held -> held.name().equals(control))) {
            return Optional.of("Rewind");
        } else if (FAST_FORWARD.stream().anyMatch(held -> held.name().equals(control))) {
            return Optional.of("Fast-forward");
        } else if (MENU.name().equals(control)) {
            return Optional.of(Action.MENU.title());
        } else if (ANSWER.name().equals(control)) {
            return Optional.of(Action.ANSWER.title());
        }
        return Action.of(Shortcut.plain(ControlNames.label(control))).map(Action::title);
    }

    /** A shortcut goes by the letter on the key, wherever the layout puts it, and else by its place. */
    void pressWithCommand(Key key) {
        Action.of(Shortcut.command(key.printedName()))
                .or(() -> Action.of(Shortcut.command(key.name())))
                .ifPresent(actions::perform);
    }

    void press(Control control, boolean shift) {
        Consumer<String> binder = focus.takeBinder();
        LoadedGame game = current.get();
        if (binder != null) {
            if (canBeBound(control)) {
                notices.attempt(() -> binder.accept(control.name()));
            }
        } else if (isFunctionKey(control)) {
            Action.of(shift ? Shortcut.shift(control.name()) : Shortcut.plain(control.name()))
                    .ifPresent(actions::perform);
        } else if (control.equals(Key.ESCAPE)) {
            if (!focus.isEditing()) {
                actions.escape();
            }
        } else if (focus.isInDialog() || focus.isInList() || game == null) {
            navigate(control);
        } else if (!focus.isTyping()) {
            play(control, game);
        }
    }

    /** In a dialog, a menu or the library. A press that ends them is used up here, so the game never sees it. */
    private void navigate(Control control) {
        if (focus.isInDialog() && control.standIn().equals(MENU)) {
            actions.perform(Action.MENU);
        } else if (focus.isInDialog() && control.standIn().equals(BACK) && !focus.isEditing()) {
            actions.escape();
        } else if (control.standIn().equals(ANSWER)) {
            notices.answerOrDismiss();
        } else if (control instanceof PadButton || !focus.isTyping()) {
            focus.menuKeys().press(control, focus.isTyping());
        }
    }

    boolean isSteeringMenus() {
        return focus.menuKeys().areHeld();
    }

    private static boolean canBeBound(Control control) {
        return !control.equals(Key.ESCAPE) && !isFunctionKey(control);
    }

    private static boolean isFunctionKey(Control control) {
        return control instanceof Key key && key.isFunctionKey();
    }

    /** A control that is bound to a CHIP-8 key is the game's, and does nothing else. */
    private void play(Control control, LoadedGame game) {
        int bound = controls.keyMap(game)
                .keyAt(game.now(), control.name(), control.standIn().name());
        if (answersPrompt(control, bound, game)) {
            return;
        }
        if (bound != Choices.UNBOUND) {
            player.keypad().press(control.name(), bound);
            return;
        }
        if (focus.canShowKeypad()
                && keypad.steer(game, control.name(), control.standIn().name())) {
            return;
        }
        hold(control, true);
        if (control instanceof Key key) {
            Action.of(Shortcut.plain(key.shortcutName())).ifPresent(actions::perform);
        } else if (control.standIn().equals(MENU)) {
            actions.perform(Action.MENU);
        } else if (control.standIn().equals(ANSWER)) {
            notices.answerOrDismiss();
        }
    }

    /**
     * Says whether the press is used up. Whoever presses "any key" does not mean it for the game, unless it is a
     * direction, which may be held to get out of danger.
     */
    private boolean answersPrompt(Control control, int bound, LoadedGame game) {
        if (player.prompt(game) == Prompt.GO_ON && (bound != Choices.UNBOUND || isSpare(control))) {
            player.goOn();
            return !keypad.isDirection(control.standIn().name());
        }
        if (PLAY_AGAIN.contains(control.standIn()) && player.asksToPlayAgain(game)) {
            actions.perform(Action.RESET);
            return true;
        }
        return false;
    }

    /** Neither a shortcut nor the start of one. */
    private static boolean isSpare(Control control) {
        return shortcutOn(control.standIn().name()).isEmpty() && !(control instanceof Key key && key.isModifier());
    }

    void release(Control control) {
        focus.menuKeys().release(control);
        player.keypad().release(control.name());
        hold(control, false);
    }

    private void hold(Control control, boolean down) {
        if (REWIND.contains(control.standIn())) {
            player.setRewinding(down);
        } else if (FAST_FORWARD.contains(control.standIn())) {
            player.setFastForward(down);
        }
    }

    void releaseAll() {
        player.keypad().releaseAll();
        player.setRewinding(false);
        player.setFastForward(false);
    }
}
