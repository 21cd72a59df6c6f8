package chip8.desktop.library;

import static java.util.Objects.requireNonNull;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Tile;
import chip8.desktop.widgets.Widgets;
import chip8.media.Palette;
import chip8.session.app.Colors;
import chip8.session.game.Location;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import chip8.session.library.ScrollSpeed;
import chip8.store.Preview;
import imgui.ImDrawList;
import imgui.ImGui;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a game's thumbnail, name and star. Only the thumbnails in view have a texture. */
final class Cards {

    private static final int STAR_POINTS = 5;

    private record Uploaded(Preview preview, Palette palette, Tile tile) {}

    private final Library library;
    private final Colors colors;
    private final ScrollSpeed speed;
    private final Map<Location, Uploaded> uploaded = new HashMap<>();
    private final Set<Location> drawn = new HashSet<>();

    Cards(Library library, Colors colors, ScrollSpeed speed) {
        this.library = library;
        this.colors = colors;
        this.speed = speed;
    }

    static float height(float width) {
        return width / 2 + Widgets.em(3.75);
    }

    void draw(LibraryEntry entry, float x, float y, float width) {
        CompletableFuture<Preview> preview = preview(entry);
        // Asked once, as it may end at any moment.
        boolean done = preview != null && preview.isDone();
        boolean failed = done && requireNonNull(preview).isCompletedExceptionally();
        if (!failed) {
            Tile.draw(thumbnail(entry), x, y, width);
        }
        ImGui.getWindowDrawList().addRect(x, y, x + width, y + width / 2, Widgets.color(Theme.RAISED));
        float top = y + width / 2 + Widgets.em(0.4);
        for (String line : TwoLines.of(library.nameOf(entry), width, ImGui::calcTextSizeX)) {
            Widgets.paint(x, top, width, Theme.TEXT, line);
            top += Widgets.em(1.125);
        }
        String caption = failed ? "Cannot be played" : joined(entry.year(), entry.authors());
        if (caption.isEmpty() && done) {
            caption = requireNonNull(preview).join().platform().title();
        }
        Widgets.paint(x, top, width, Theme.MUTED, caption);
    }

    /** Null until it is made. It lasts while it is asked for in every frame. */
    @Nullable
    Tile thumbnail(LibraryEntry entry) {
        CompletableFuture<Preview> preview = preview(entry);
        boolean made = preview != null && preview.isDone() && !preview.isCompletedExceptionally();
        return made ? tile(entry.location(), requireNonNull(preview).join()) : null;
    }

    private @Nullable CompletableFuture<Preview> preview(LibraryEntry entry) {
        drawn.add(entry.location());
        return speed.isFlying()
                ? library.previews().ifBegun(entry.location())
                : library.previews().of(entry.location());
    }

    /** Those that are not empty, with dots between them. */
    static String joined(String... facts) {
        return Stream.of(facts).filter(fact -> !fact.isEmpty()).collect(Collectors.joining(" · "));
    }

    /** Drawn from triangles, as not every font has one. */
    static void star(float x, float y, int rgb) {
        ImDrawList list = ImGui.getWindowDrawList();
        float outer = Widgets.em(0.55);
        float inner = outer * 0.4f;
        for (int point = 0; point < STAR_POINTS; point++) {
            double tip = 2 * Math.PI * point / STAR_POINTS;
            double base = 3 * Math.PI / STAR_POINTS;
            list.addTriangleFilled(
                    x + outer * (float) Math.sin(tip),
                    y - outer * (float) Math.cos(tip),
                    x + inner * (float) Math.sin(tip + base),
                    y - inner * (float) Math.cos(tip + base),
                    x + inner * (float) Math.sin(tip - base),
                    y - inner * (float) Math.cos(tip - base),
                    Widgets.color(rgb));
        }
    }

    /** Lets go of all that was not drawn since the last call. */
    void endFrame() {
        library.previews().concentrateOn(drawn);
        uploaded.forEach((location, old) -> {
            if (!drawn.contains(location)) {
                old.tile().close();
            }
        });
        uploaded.keySet().retainAll(drawn);
        drawn.clear();
    }

    private Tile tile(Location location, Preview preview) {
        Palette palette = colors.of(preview.colors());
        Uploaded known = uploaded.get(location);
        if (known != null) {
            if (known.preview().equals(preview) && known.palette().equals(palette)) {
                return known.tile();
            }
            known.tile().close();
        }
        Tile tile = new Tile(preview.screen(), palette, preview.rotation());
        uploaded.put(location, new Uploaded(preview, palette, tile));
        return tile;
    }
}
