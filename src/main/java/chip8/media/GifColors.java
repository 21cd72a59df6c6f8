package chip8.media;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** The colours of one GIF frame. Up to 256 are kept exactly; of more, those that are most alike share an entry. */
final class GifColors {
    /** Stands for a pixel that has no colour. It takes an entry. */
    static final int TRANSPARENT = -1;

    static final int TRANSPARENT_INDEX = 0;

    private static final int MAX_ENTRIES = 256;
    private static final int MIN_DEPTH = 2;
    private static final int[] CHANNEL_SHIFTS = {16, 8, 0};

    /** Colours that share an entry, and the range of the channel in which they differ most. */
    private static final class Group {
        private final int[] colors;
        private final int shift;
        private final int low;
        private final int high;

        private Group(int[] colors, int shift) {
            IntSummaryStatistics range = channel(colors, shift).summaryStatistics();
            this.colors = colors;
            this.shift = shift;
            low = range.getMin();
            high = range.getMax();
        }

        static Group of(int[] colors) {
            return Arrays.stream(CHANNEL_SHIFTS)
                    .mapToObj(shift -> new Group(colors, shift))
                    .max(Comparator.comparingInt(Group::spread))
                    .orElseThrow();
        }

        private static IntStream channel(int[] colors, int shift) {
            return Arrays.stream(colors).map(rgb -> rgb >> shift & 0xFF);
        }

        int spread() {
            return high - low;
        }

        Group half(boolean upper) {
            int middle = (low + high) / 2;
            return of(Arrays.stream(colors)
                    .filter(rgb -> ((rgb >> shift & 0xFF) > middle) == upper)
                    .toArray());
        }

        int average() {
            int rgb = 0;
            for (int channelShift : CHANNEL_SHIFTS) {
                rgb |= (channel(colors, channelShift).sum() / colors.length) << channelShift;
            }
            return rgb;
        }
    }

    private final int[] sortedColors;
    private final int[] indexOfColor;
    private final int[] entries = new int[MAX_ENTRIES];
    private int size;

    GifColors(int[] pixels) {
        sortedColors = Arrays.stream(pixels).sorted().distinct().toArray();
        indexOfColor = new int[sortedColors.length];
        size = hasTransparency() ? 1 : 0;
        for (Group group : groups(Arrays.copyOfRange(sortedColors, size, sortedColors.length), MAX_ENTRIES - size)) {
            for (int rgb : group.colors) {
                indexOfColor[Arrays.binarySearch(sortedColors, rgb)] = size;
            }
            entries[size++] = group.average();
        }
    }

    /** Halves the group whose colours differ most, until each has one colour or there is no room for more. */
    private static Collection<Group> groups(int[] colors, int room) {
        PriorityQueue<Group> groups =
                new PriorityQueue<>(Comparator.comparingInt(Group::spread).reversed());
        if (colors.length > 0) {
            groups.add(Group.of(colors));
        }
        while (groups.size() < Math.min(room, colors.length)) {
            Group widest = groups.remove();
            groups.add(widest.half(false));
            groups.add(widest.half(true));
        }
        return groups;
    }

    boolean hasTransparency() {
        return sortedColors[0] == TRANSPARENT;
    }

    /** The bits in an index. */
    int depth() {
        return Math.max(MIN_DEPTH, Integer.SIZE - Integer.numberOfLeadingZeros(size - 1));
    }

    int rgb(int index) {
        return entries[index];
    }

    int indexOf(int rgb) {
        return indexOfColor[Arrays.binarySearch(sortedColors, rgb)];
    }
}
