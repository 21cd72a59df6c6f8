package chip8.desktop.ui;

import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.ProductVersion;
import imgui.ImGui;

/** The version, the licence and what a report of a bug needs. */
final class AboutDialog implements Dialog {
    @Override
    public String title() {
        return "About chip8";
    }

    @Override
    public Shape shape() {
        return Shape.NOTE;
    }

    @Override
    public void draw() {
        Widgets.wrapped(Theme.TEXT, "Plays, checks and debugs programs for CHIP-8 and its descendants.");
        Widgets.wrapped(
                Theme.MUTED,
                "Free software under the MIT licence. The window is made with LWJGL, GLFW, OpenAL Soft and Dear ImGui, and set in Inter and JetBrains Mono.");
        Widgets.section("Version");
        Widgets.in(Theme.Face.MONO, () -> Widgets.wrapped(Theme.TEXT, details()));
        if (ImGui.button("Copy version details")) {
            ImGui.setClipboardText(details());
        }
    }

    private static String details() {
        return "chip8 %s\nJava %s on %s (%s)"
                .formatted(
                        ProductVersion.text(),
                        System.getProperty("java.version"),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"));
    }
}
