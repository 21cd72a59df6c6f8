package chip8.desktop.library;

import chip8.desktop.input.ControlNames;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Tile;
import chip8.desktop.widgets.Widgets;
import chip8.media.Picture;
import chip8.session.game.Location;
import chip8.session.input.ControlHint;
import chip8.session.library.GameDetails;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import chip8.session.library.PlayWords;
import chip8.session.library.Spotlight;
import chip8.store.Played;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiWindowFlags;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All about the chosen game: its moving picture and its buttons, above a text that scrolls. */
final class DetailsPane {
    private final Library library;
    private final Spotlight spotlight;
    private final Function<Location, Optional<Played>> playTimes;
    private final Cards cards;
    private final GameCommands commands;
    private final FocusRing focus;
    private final PopupMenu menu;
    private @Nullable Tile live;
    private @Nullable Picture uploaded;
    private @Nullable Location shown;

    DetailsPane(
            Library library,
            Spotlight spotlight,
            Function<Location, Optional<Played>> playTimes,
            Cards cards,
            GameCommands commands,
            FocusRing focus,
            PopupMenu menu) {
        this.library = library;
        this.spotlight = spotlight;
        this.playTimes = playTimes;
        this.cards = cards;
        this.commands = commands;
        this.focus = focus;
        this.menu = menu;
    }

    /** Fills the current window. */
    void draw(LibraryEntry entry) {
        picture(entry);
        Widgets.in(Theme.Face.HEADING, () -> {
            for (String line :
                    TwoLines.of(library.nameOf(entry), ImGui.getContentRegionAvailX(), ImGui::calcTextSizeX)) {
                Widgets.paint(
                        ImGui.getCursorScreenPosX(),
                        ImGui.getCursorScreenPosY(),
                        ImGui.getContentRegionAvailX(),
                        Theme.TEXT,
                        line);
                ImGui.dummy(0, Widgets.em(0.85));
            }
        });
        buttons(entry);
        ImGui.beginChild("about", 0, 0, false, ImGuiWindowFlags.NoNav);
        if (!entry.location().equals(shown)) {
            shown = entry.location();
            ImGui.setScrollY(0);
        }
        text(entry);
        if (focus.stop("about")) {
            int lines = Widgets.axis(ImGuiKey.UpArrow, ImGuiKey.DownArrow);
            ImGui.setScrollY(ImGui.getScrollY() + Widgets.em(3) * lines);
        }
        ImGui.endChild();
        focus.ring("about");
    }

    private void picture(LibraryEntry entry) {
        float width = ImGui.getContentRegionAvailX();
        Picture picture = spotlight.picture().orElse(null);
        if (picture != null && !picture.equals(uploaded)) {
            if (live == null) {
                live = new Tile(picture);
            } else {
                live.show(picture);
            }
            uploaded = picture;
        }
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        Tile.draw(picture == null ? cards.thumbnail(entry) : live, x, y, width);
        ImGui.getWindowDrawList().addRect(x, y, x + width, y + width / 2, Widgets.color(Theme.RAISED));
        ImGui.dummy(width, width / 2);
    }

    private void buttons(LibraryEntry entry) {
        Optional<GameDetails> details = spotlight.details();
        if (focus.button("play", Widgets.primaryButton(GameCommands.playLabel(details)))) {
            commands.play(entry);
        }
        float more = Widgets.buttonWidth("…") + ImGui.getStyle().getItemSpacingX();
        ImGui.sameLine();
        boolean fits = ImGui.getContentRegionAvailX() >= Widgets.buttonWidth(GameCommands.AFRESH) + more;
        if (fits && details.filter(GameDetails::canContinue).isPresent()) {
            if (focus.button("afresh", ImGui.button(GameCommands.AFRESH))) {
                commands.startAfresh(entry);
            }
            ImGui.sameLine();
        }
        if (focus.button("more", ImGui.button("…"))) {
            menu.openBelowItem(commands.menu(entry, details));
        }
    }

    private void text(LibraryEntry entry) {
        spotlight.problem().ifPresent(problem -> Widgets.wrapped(Theme.DANGER, problem));
        spotlight.details().ifPresent(details -> {
            Widgets.wrapped(
                    Theme.MUTED,
                    Cards.joined(
                            entry.authors(),
                            entry.year(),
                            details.setup().platform().title()));
            part(
                    "Controls",
                    spotlight
                            .keyMap()
                            .map(keys ->
                                    ControlHint.of(keys, ControlNames::label).orElse("It reads no keys"))
                            .orElse("Finding them…"));
            history(entry, details);
            part("About", details.about().description());
            part("Instructions", details.about().instructions().isEmpty() ? "" : "Press Esc in the game to read them");
        });
        int copies = library.copiesOf(entry);
        part(
                copies > 1 ? "File, one of " + copies + " copies" : "File",
                entry.location().address());
    }

    private void history(LibraryEntry entry, GameDetails details) {
        ZonedDateTime now = ZonedDateTime.now(ZoneId.systemDefault());
        part(
                "Last played",
                playTimes
                        .apply(entry.location())
                        .map(played -> PlayWords.when(played.last(), now) + " · " + PlayWords.howLong(played.total())
                                + " in all")
                        .orElse("Not yet"));
        if (!details.saves().isEmpty()) {
            caption("Saves");
        }
        details.saves().forEach((slot, time) -> {
            if (Widgets.link("slot" + slot, Theme.TEXT, "Slot " + slot, PlayWords.when(time, now))) {
                commands.load(entry, slot);
            }
        });
    }

    private static void part(String caption, String text) {
        if (!text.isBlank()) {
            caption(caption);
            Widgets.wrapped(Theme.TEXT, text);
        }
    }

    private static void caption(String text) {
        ImGui.setCursorPosY(ImGui.getCursorPosY() + Widgets.em(0.2));
        Widgets.text(Theme.MUTED, text);
        ImGui.setCursorPosY(ImGui.getCursorPosY() - Widgets.em(0.25));
    }
}
