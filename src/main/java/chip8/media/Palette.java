package chip8.media;

import chip8.core.text.Names;
import java.util.ArrayList;
import java.util.List;

/** A named set of RGB colours for pixel values 0 to 3. */
public record Palette(String name, List<Integer> colors) {
    public static final Palette DEFAULT = new Palette("midnight", List.of(0x0E131B, 0xE4EEF5, 0x35B6C9, 0xF5A742));
    public static final List<Palette> ALL = List.of(
            DEFAULT,
            new Palette("white", List.of(0x000000, 0xFFFFFF, 0xAAAAAA, 0x555555)),
            new Palette("green", List.of(0x06140A, 0x52F58B, 0x1E8A46, 0xCFFFDF)),
            new Palette("amber", List.of(0x170E02, 0xFFB43B, 0x9C5F10, 0xFFE9C2)),
            new Palette("lcd", List.of(0xC4CFA1, 0x2B3322, 0x8B956D, 0x565F44)),
            new Palette("paper", List.of(0xF4F0E6, 0x22262E, 0xC8452F, 0x2F6DB5)),
            new Palette("octo", List.of(0x996600, 0xFFCC00, 0xFF6600, 0x662200)));

    public static Palette named(String name) {
        return Names.choose("palette", name, ALL);
    }

    /** This palette with its first colours replaced. */
    public Palette with(List<Integer> first) {
        List<Integer> all = new ArrayList<>(colors);
        for (int index = 0; index < Math.min(first.size(), all.size()); index++) {
            all.set(index, first.get(index));
        }
        return new Palette(name, List.copyOf(all));
    }

    public int rgb(int pixel) {
        return colors.get(pixel);
    }

    @Override
    public String toString() {
        return name;
    }
}
