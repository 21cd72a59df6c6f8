package chip8.session.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The shelves as rows of tiles, so that a frame looks only at the rows in view. Tiles are numbered from 0. */
public final class Grid {
    /** The heights are in pixels. */
    public record Sizes(int columns, int headingHeight, int rowHeight) {}

    /**
     * A row of tiles.
     *
     * @param top where its tiles begin; the heading of a shelf's first row is above that
     */
    public record Row(Shelf shelf, boolean startsShelf, int top, int firstTile, List<LibraryEntry> entries) {}

    private final Sizes sizes;
    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> tops;
    private final List<Integer> firstTiles;
    private int height;
    private int size;

    public Grid(List<Shelf> shelves, Sizes sizes) {
        this.sizes = sizes;
        for (Shelf shelf : shelves) {
            height += sizes.headingHeight();
            List<LibraryEntry> all = shelf.entries();
            for (int start = 0; start < all.size(); start += sizes.columns()) {
                List<LibraryEntry> entries = all.subList(start, Math.min(all.size(), start + sizes.columns()));
                rows.add(new Row(shelf, start == 0, height, size, entries));
                height += sizes.rowHeight();
                size += entries.size();
            }
        }
        tops = rows.stream().map(Row::top).toList();
        firstTiles = rows.stream().map(Row::firstTile).toList();
    }

    public Sizes sizes() {
        return sizes;
    }

    public int height() {
        return height;
    }

    /** The number of tiles. */
    public int size() {
        return size;
    }

    /** The rows of which a part, or the heading, lies between two heights. */
    public List<Row> rowsBetween(int top, int bottom) {
        return rows.isEmpty()
                ? List.of()
                : rows.subList(lastUpTo(tops, top), lastUpTo(tops, bottom + sizes.headingHeight()) + 1);
    }

    public Row rowOf(int tile) {
        return rows.get(lastUpTo(firstTiles, tile));
    }

    public LibraryEntry entry(int tile) {
        Row row = rowOf(tile);
        return row.entries().get(tile - row.firstTile());
    }

    /** The tile so many places on and rows down, or the nearest that there is. */
    public int moved(int tile, int right, int down) {
        int from = lastUpTo(firstTiles, tile);
        Row to = rows.get(Math.max(0, Math.min(rows.size() - 1, from + down)));
        int column = Math.min(tile - rows.get(from).firstTile(), to.entries().size() - 1);
        return Math.max(0, Math.min(size - 1, to.firstTile() + column + right));
    }

    /** Where a tile of an earlier grid is now: on the same shelf if it can be, else on another, else first. */
    public int follow(Grid earlier, int tile) {
        LibraryEntry entry = earlier.entry(tile);
        Shelf shelf = earlier.rowOf(tile).shelf();
        int elsewhere = 0;
        for (Row row : rows) {
            for (int column = 0; column < row.entries().size(); column++) {
                if (row.entries().get(column).isSameAs(entry)) {
                    if (row.shelf().kind() == shelf.kind()) {
                        return row.firstTile() + column;
                    }
                    elsewhere = row.firstTile() + column;
                }
            }
        }
        return elsewhere;
    }

    private static int lastUpTo(List<Integer> ascending, int value) {
        int found = Collections.binarySearch(ascending, value);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
