package chip8.core.color;

import org.jspecify.annotations.Nullable;

/** The mutable draft of a screen's {@link ColorLayer}, which most programs do without. */
public final class ColorDraft {
    private @Nullable ColorLayer layer;

    /** Stands in for the layer once a program has used MegaChip's instructions. */
    private @Nullable MegaCanvas mega;

    public @Nullable ColorLayer get() {
        if (mega == null) {
            return layer;
        }
        MegaLayer pages = mega.freeze();
        return pages.equals(MegaLayer.POWER_ON) ? null : pages;
    }

    public void set(@Nullable ColorLayer value) {
        layer = value;
        mega = value instanceof MegaLayer pages ? new MegaCanvas(pages) : null;
    }

    /** MegaChip's pages and registers. */
    public MegaCanvas mega() {
        if (mega == null) {
            mega = new MegaCanvas(MegaLayer.POWER_ON);
        }
        return mega;
    }
}
