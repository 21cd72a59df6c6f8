package chip8.desktop.preferences;

import imgui.ImGui;
import imgui.flag.ImGuiColorEditFlags;
import java.util.ArrayList;
import java.util.List;

/** The four colours of a picture, each on a button that opens a picker. */
final class ColorButtons {
    static final List<String> NAMES = List.of("Background", "Plane 1", "Plane 2", "Both planes");

    private ColorButtons() {}

    /** Draws the button of one pixel value, and returns all the colours as they are now. */
    static List<Integer> draw(List<Integer> colors, int pixel) {
        int rgb = colors.get(pixel);
        float[] parts = {(rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f};
        if (!ImGui.colorEdit3(NAMES.get(pixel), parts, ImGuiColorEditFlags.NoInputs)) {
            return colors;
        }
        List<Integer> changed = new ArrayList<>(colors);
        changed.set(
                pixel, Math.round(parts[0] * 255) << 16 | Math.round(parts[1] * 255) << 8 | Math.round(parts[2] * 255));
        return changed;
    }
}
