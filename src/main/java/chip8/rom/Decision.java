package chip8.rom;

import chip8.core.Quirk;
import chip8.core.spec.Timing;
import chip8.core.text.Hex;
import chip8.media.CssColors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One of a program's settings in words, with the reason for it. */
public record Decision(GameSetting setting, String value, String reason) {
    /** The platform, the speed, the timing, the font, the start address and each quirk; then whatever else a source has decided. */
    public static List<Decision> of(Setup setup) {
        Choices choices = setup.choices();
        Map<GameSetting, Object> values = new LinkedHashMap<>();
        values.put(GameSetting.PLATFORM, setup.platform());
        values.put(GameSetting.SPEED, setup.timing() == Timing.VIP ? "that of a COSMAC VIP" : setup.speed());
        values.put(GameSetting.TIMING, SettingNames.of(setup.timing()));
        values.put(GameSetting.FONT, SettingNames.of(setup.font()));
        values.put(GameSetting.START, Hex.address(setup.start()));
        for (Quirk quirk : Quirk.values()) {
            values.put(GameSetting.of(quirk), setup.quirks().get(quirk));
        }
        values.put(
                GameSetting.COLORS,
                choices.colors().stream().map(CssColors::format).collect(Collectors.joining(" ")));
        values.put(GameSetting.ROTATION, setup.rotation() == 0 ? "" : setup.rotation() + " degrees");

        return values.entrySet().stream()
                .map(entry -> new Decision(entry.getKey(), entry.getValue().toString(), setup.reason(entry.getKey())))
                .filter(decision -> !decision.value().isEmpty())
                .toList();
    }
}
