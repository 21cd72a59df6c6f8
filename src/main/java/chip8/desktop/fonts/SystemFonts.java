package chip8.desktop.fonts;

import chip8.desktop.system.OperatingSystem;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where each system keeps the fonts for the scripts that ours lack, best first. */
final class SystemFonts {
    private SystemFonts() {}

    static List<String> paths(OperatingSystem system, Map<String, String> environment) {
        if (system == OperatingSystem.MAC) {
            return in(
                    "/System/Library/Fonts/",
                    "ヒラギノ角ゴシック W3.ttc",
                    "Hiragino Sans GB.ttc",
                    "AppleSDGothicNeo.ttc",
                    "Supplemental/Arial Unicode.ttf",
                    "Apple Symbols.ttf");
        }
        if (system == OperatingSystem.LINUX) {
            // Debian, Arch, Fedora and openSUSE each have folders of their own.
            return in(
                    "/usr/share/fonts/",
                    "opentype/noto/NotoSansCJK-Regular.ttc",
                    "noto-cjk/NotoSansCJK-Regular.ttc",
                    "google-noto-sans-cjk-fonts/NotoSansCJK-Regular.ttc",
                    "google-noto-cjk/NotoSansCJK-Regular.ttc",
                    "truetype/NotoSansCJK-Regular.ttc",
                    "truetype/fonts-japanese-gothic.ttf",
                    "truetype/droid/DroidSansFallbackFull.ttf",
                    "google-droid-sans-fonts/DroidSansFallbackFull.ttf",
                    "truetype/wqy/wqy-microhei.ttc",
                    "truetype/dejavu/DejaVuSans.ttf",
                    "TTF/DejaVuSans.ttf",
                    "dejavu-sans-fonts/DejaVuSans.ttf",
                    "truetype/noto/NotoSansThai-Regular.ttf");
        }
        return in(
                environment.getOrDefault("SystemRoot", "C:\\Windows") + "\\Fonts\\",
                "segoeui.ttf",
                "YuGothM.ttc",
                "meiryo.ttc",
                "msgothic.ttc",
                "msyh.ttc",
                "msjh.ttc",
                "malgun.ttf",
                "LeelawUI.ttf",
                "seguisym.ttf");
    }

    private static List<String> in(String folder, String... names) {
        return Stream.of(names).map(name -> folder + name).toList();
    }
}
