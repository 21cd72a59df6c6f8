package chip8.desktop.fonts;

import chip8.desktop.system.OperatingSystem;
import chip8.io.SafeFiles;
import imgui.ImFont;
import imgui.ImFontAtlas;
import imgui.ImFontConfig;
import imgui.ImGui;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lwjgl.system.MemoryUtil;

/** Fills ImGui's font atlas anew. All that ImGui points to meanwhile is native memory, which no collection moves. */
public final class FontAtlas implements AutoCloseable {
    /** Of GlyphRanges in ImFontConfig. The binding's own setter leaves a pointer into the Java heap there. */
    private static final int GLYPH_RANGES_OFFSET = 56;

    private final ImFontAtlas atlas = ImGui.getIO().getFonts();
    private final List<ShortBuffer> ranges = new ArrayList<>();
    private final BitSet rare = Letters.rare();
    private final Map<String, BitSet> borrowed = borrow(rare);
    private final float scale;

    public FontAtlas(float scale) {
        this.scale = scale;
        atlas.clear();
    }

    /** The letters to take from each of the system's fonts. */
    private static Map<String, BitSet> borrow(BitSet wanted) {
        Map<String, BitSet> fonts = new LinkedHashMap<>();
        BitSet missing = (BitSet) wanted.clone();
        for (String path : SystemFonts.paths(OperatingSystem.CURRENT, System.getenv())) {
            BitSet found = missing.isEmpty() ? new BitSet() : FontFile.letters(path);
            found.and(missing);
            missing.andNot(found);
            if (!found.isEmpty()) {
                fonts.put(path, found);
            }
        }
        return fonts;
    }

    /** Adds one of our fonts, at a size in unscaled pixels, with the system's behind it. */
    public ImFont add(String resource, int size) {
        int pixels = Math.round(size * scale);
        BitSet own = Letters.common();
        own.or(rare);
        ImFont font = add(own, config -> {
            // ImGui copies, during the call, the bytes that it does not own.
            config.setFontDataOwnedByAtlas(false);
            return atlas.addFontFromMemoryTTF(SafeFiles.resource(resource), pixels, config);
        });
        borrowed.forEach((path, letters) -> add(letters, config -> {
            config.setMergeMode(true);
            return atlas.addFontFromFileTTF(path, pixels, config);
        }));
        return font;
    }

    private ImFont add(BitSet letters, Function<ImFontConfig, ImFont> adder) {
        ImFontConfig config = new ImFontConfig();
        try {
            config.setOversampleH(scale > 1.5 ? 1 : 2);
            pointAt(config, nativeRanges(letters));
            return adder.apply(config);
        } finally {
            config.destroy();
        }
    }

    private static void pointAt(ImFontConfig config, ShortBuffer letters) {
        long field = config.ptr + GLYPH_RANGES_OFFSET;
        long unset = MemoryUtil.memGetAddress(field);
        config.setGlyphRanges(new short[1]);
        if (unset != 0 || MemoryUtil.memGetAddress(field) == 0) {
            throw new IllegalStateException("this version of ImGui keeps its glyph ranges elsewhere");
        }
        MemoryUtil.memPutAddress(field, MemoryUtil.memAddress0(letters));
    }

    /** Pairs of a first and a last letter, and then a zero. */
    private ShortBuffer nativeRanges(BitSet letters) {
        ShortBuffer pairs = MemoryUtil.memCallocShort(2 * letters.cardinality() + 1);
        ranges.add(pairs);
        letters.stream().forEach(letter -> pairs.put((short) letter).put((short) letter));
        return pairs;
    }

    /** Draws the letters, and frees the font files. */
    @Override
    public void close() {
        atlas.build();
        atlas.clearInputData();
        ranges.forEach(MemoryUtil::memFree);
    }
}
