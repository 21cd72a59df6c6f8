package chip8.desktop.library;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Tile;
import chip8.desktop.widgets.Widgets;
import chip8.media.Palette;
import chip8.session.app.Colors;
import chip8.session.game.Location;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import chip8.session.library.Preview;
import chip8.session.library.ScrollSpeed;
import imgui.ImDrawList;
import imgui.ImGui;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Draws a game's thumbnail, name and star. Only the thumbnails in view have a texture. */
final class Cards {
    private static final int MAX_DESCRIPTION = 400;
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
        return width / 2 + Widgets.em(2.8);
    }

    void draw(LibraryEntry entry, float x, float y, float width) {
        drawn.add(entry.location());
        CompletableFuture<Preview> pending = speed.isFlying()
                ? library.previews().ifBegun(entry.location())
                : library.previews().of(entry.location());
        Tile tile = null;
        String caption = "";
        boolean failed = pending != null && pending.isCompletedExceptionally();
        if (failed) {
            caption = "Cannot be played";
        } else if (pending != null && pending.isDone()) {
            Preview preview = pending.join();
            tile = tile(entry.location(), preview);
            caption = preview.platform().title() + (entry.authors().isEmpty() ? "" : "  ·  " + entry.authors());
        }
        if (!failed) {
            Tile.draw(tile, x, y, width);
        }
        ImGui.getWindowDrawList().addRect(x, y, x + width, y + width / 2, Widgets.color(Theme.RAISED));
        Widgets.paint(x, y + width / 2 + Widgets.em(0.4), width - Widgets.em(1.4), Theme.TEXT, entry.title());
        Widgets.paint(x, y + width / 2 + Widgets.em(1.6), width, Theme.MUTED, caption);
    }

    /** Where the game is, and what it is about. */
    String details(LibraryEntry entry) {
        Uploaded known = uploaded.get(entry.location());
        String description = known == null ? "" : known.preview().description().split("\n\n", 2)[0];
        int copies = library.copiesOf(entry);
        return (entry.location().address() + (copies > 1 ? " (one of " + copies + " copies)" : "") + "\n\n"
                        + description.substring(0, Math.min(description.length(), MAX_DESCRIPTION)))
                .strip();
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
